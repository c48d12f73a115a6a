package org.devlog.adapter.web.https;

import io.netty.channel.Channel;
import io.netty.channel.IoHandlerFactory;
import io.netty.channel.ServerChannel;
import io.netty.channel.epoll.Epoll;
import io.netty.channel.epoll.EpollIoHandler;
import io.netty.channel.epoll.EpollServerSocketChannel;
import io.netty.channel.epoll.EpollSocketChannel;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.channel.uring.IoUring;
import io.netty.channel.uring.IoUringIoHandler;
import io.netty.channel.uring.IoUringServerSocketChannel;
import io.netty.channel.uring.IoUringSocketChannel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A kind of event loop, and the kinds of socket that go with it.
 *
 * @param name as Micronaut spells it
 */
public record Transport(
        String name,
        IoHandlerFactory handlers,
        Class<? extends ServerChannel> listener,
        Class<? extends Channel> connection) {
    private static final Pattern LINUX_6_OR_LATER = Pattern.compile("(?:[6-9]|\\d\\d)\\.");
    private static final Pattern LOCKED_BYTES = Pattern.compile("Max locked memory +(unlimited|\\d{1,18}) ");
    private static final long LEAST_LOCKED_BYTES = 4 << 20;

    /** io_uring serves many connections in one system call. Containers often forbid it, and then get epoll. */
    public static final Transport BEST = best();

    /** Netty tries one small ring. Those of the event loops count as locked memory, so a low limit would stop the start later on. */
    static boolean suitsRings(String kernel, String limits) {
        Matcher locked = LOCKED_BYTES.matcher(limits);
        return LINUX_6_OR_LATER.matcher(kernel).lookingAt()
                && locked.find()
                && (locked.group(1).equals("unlimited") || Long.parseLong(locked.group(1)) >= LEAST_LOCKED_BYTES);
    }

    private static Transport best() {
        if (suitsRings(System.getProperty("os.version", ""), limits()) && IoUring.isAvailable()) {
            return new Transport(
                    "io_uring",
                    IoUringIoHandler.newFactory(),
                    IoUringServerSocketChannel.class,
                    IoUringSocketChannel.class);
        }
        return Epoll.isAvailable()
                ? new Transport(
                        "epoll", EpollIoHandler.newFactory(), EpollServerSocketChannel.class, EpollSocketChannel.class)
                : new Transport("nio", NioIoHandler.newFactory(), NioServerSocketChannel.class, NioSocketChannel.class);
    }

    private static String limits() {
        try {
            return Files.readString(Path.of("/proc/self/limits"));
        } catch (IOException notLinux) {
            return "";
        }
    }
}
