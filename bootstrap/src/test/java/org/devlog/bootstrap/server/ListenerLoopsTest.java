package org.devlog.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import java.net.InetAddress;
import java.net.Socket;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.devlog.application.testing.FreePorts;
import org.devlog.bootstrap.settings.Settings;
import org.junit.jupiter.api.Test;

class ListenerLoopsTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private final BlockingQueue<EventLoop> accepted = new LinkedBlockingQueue<>();

    @Test
    void theAuthorHasOneLoopAndReadersShareTheOthers() throws Exception {
        EventLoopGroup accepting = new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());
        EventLoopGroup working = new MultiThreadIoEventLoopGroup(3, NioIoHandler.newFactory());
        try {
            int authorPort = FreePorts.free();
            ServerBootstrap server = new ServerBootstrap()
                    .group(
                            accepting,
                            new ListenerLoops(new Settings(Map.of("MTLS_PORT", "" + authorPort)))
                                    .withAuthorLoop(working))
                    .channel(NioServerSocketChannel.class)
                    .childHandler(new ChannelInitializer<>() {
                        @Override
                        protected void initChannel(Channel connection) {
                            accepted.add(connection.eventLoop());
                        }
                    });
            Set<EventLoop> authorLoops = loopsOf(server, authorPort);
            assertThat(authorLoops).hasSize(1);
            assertThat(loopsOf(server, FreePorts.free())).hasSize(2).doesNotContainAnyElementsOf(authorLoops);
        } finally {
            accepting.shutdownGracefully(0, 1, TimeUnit.SECONDS);
            working.shutdownGracefully(0, 1, TimeUnit.SECONDS);
        }
    }

    private Set<EventLoop> loopsOf(ServerBootstrap server, int port) throws Exception {
        server.bind(LOOPBACK, port).sync();
        Set<EventLoop> loops = new HashSet<>();
        for (int connection = 0; connection < 6; connection++) {
            new Socket(LOOPBACK, port).close();
            loops.add(accepted.take());
        }
        return loops;
    }
}
