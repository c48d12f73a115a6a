package org.devlog.bootstrap.server;

import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import io.micronaut.http.netty.channel.ChannelPipelineCustomizer;
import io.micronaut.http.server.netty.NettyServerCustomizer;
import io.netty.channel.Channel;
import io.netty.handler.codec.http2.Http2StreamChannel;
import jakarta.inject.Singleton;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.devlog.adapter.web.connection.ConnectionGuard;
import org.devlog.bootstrap.settings.Settings;

/**
 * Guards every connection, and gives each listener its own limit of open connections. A flood on one listener then
 * leaves the others usable.
 */
@Singleton
@SuppressWarnings("FutureReturnValueIgnored") // Closing cannot fail in a way that matters.
final class ConnectionLimits
        implements BeanCreatedEventListener<NettyServerCustomizer.Registry>, NettyServerCustomizer {
    private static final int MAX_PUBLIC_CONNECTIONS = 8_192;
    private static final int MAX_AUTHOR_CONNECTIONS = 256;

    /** The limit of the HTTP/2 streams that reach Micronaut. Each one may hold a part of its answer in memory. */
    private static final int MAX_STREAMS = 4_096;

    private final Map<Integer, Semaphore> permitsByPort = new ConcurrentHashMap<>();
    private final Semaphore streamPermits = new Semaphore(MAX_STREAMS);
    private final Duration idleTimeout;
    private final ServerMode mode;
    private final int authorPort;

    ConnectionLimits(Timing timing, ServerMode mode, Settings settings) {
        this.mode = mode;
        idleTimeout = timing.idle();
        authorPort = settings.mtlsPort();
    }

    @Override
    public Registry onCreated(BeanCreatedEvent<Registry> event) {
        event.getBean().register(this);
        return event.getBean();
    }

    @Override
    public NettyServerCustomizer specializeForChannel(Channel channel, ChannelRole role) {
        if (role != ChannelRole.CONNECTION) {
            return this;
        }
        return new NettyServerCustomizer() {
            @Override
            public void onStreamPipelineBuilt() {
                admit(channel);
            }
        };
    }

    private void admit(Channel channel) {
        boolean isStream = channel instanceof Http2StreamChannel;
        Semaphore permits = isStream ? streamPermits : permitsOf((InetSocketAddress) channel.localAddress());
        if (!permits.tryAcquire()) {
            channel.eventLoop().execute(channel::close);
            return;
        }
        channel.closeFuture().addListener(closed -> permits.release());
        if (!isStream) {
            // A stream has a guard already.
            ConnectionGuard.addTo(channel, idleTimeout);
        }
        channel.pipeline().addAfter(ChannelPipelineCustomizer.HANDLER_HTTP_SERVER_CODEC, null, new RequestCheck(mode));
    }

    private Semaphore permitsOf(InetSocketAddress listener) {
        return permitsByPort.computeIfAbsent(
                listener.getPort(),
                port -> new Semaphore(port == authorPort ? MAX_AUTHOR_CONNECTIONS : MAX_PUBLIC_CONNECTIONS));
    }
}
