package org.devlog.adapter.web.https;

import io.netty.channel.epoll.Epoll;
import io.netty.channel.uring.IoUring;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Chooses Netty's transport: the kind of event loop and of socket. */
public final class Transport {
    /** Matches the start of a kernel version, such as {@code 6.} or {@code 10.}. */
    private static final Pattern LINUX_6_OR_LATER = Pattern.compile("(?:[6-9]|\\d\\d)\\.");

    /**
     * Matches a line of the process's limits, such as {@code Max locked memory 8388608 }. Group 1 is the soft limit.
     */
    private static final Pattern LOCKED_BYTES = Pattern.compile("Max locked memory +(unlimited|\\d{1,18}) ");

    private static final long MIN_LOCKED_BYTES = 4 << 20;

    private Transport() {}

    /**
     * Netty's own check for io_uring makes only one small ring. The event loops' rings count as locked memory, so with
     * a low limit that check would pass and the start would fail later.
     */
    static boolean allowsIoUring(String kernel, String limits) {
        Matcher locked = LOCKED_BYTES.matcher(limits);
        return LINUX_6_OR_LATER.matcher(kernel).lookingAt()
                && locked.find()
                && (locked.group(1).equals("unlimited") || Long.parseLong(locked.group(1)) >= MIN_LOCKED_BYTES);
    }

    /**
     * Returns the transport's name, as Micronaut spells it. io_uring serves many connections in one system call.
     * Containers often forbid it, and then get epoll.
     */
    public static String best() {
        if (allowsIoUring(System.getProperty("os.version", ""), limits()) && IoUring.isAvailable()) {
            return "io_uring";
        }
        return Epoll.isAvailable() ? "epoll" : "nio";
    }

    private static String limits() {
        try {
            return Files.readString(Path.of("/proc/self/limits"));
        } catch (IOException notLinux) {
            return "";
        }
    }
}
