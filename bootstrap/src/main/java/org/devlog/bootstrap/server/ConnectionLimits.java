package org.devlog.bootstrap.server;

import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import io.micronaut.http.netty.channel.ChannelPipelineCustomizer;
import io.micronaut.http.server.netty.NettyServerCustomizer;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.handler.ssl.SslHandler;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;

/** Gives each listener its own limit of open connections, so that a flood on one listener leaves the other usable. */
@Singleton
@SuppressWarnings("FutureReturnValueIgnored") // Closing cannot fail in a way that matters.
final class ConnectionLimits
        implements BeanCreatedEventListener<NettyServerCustomizer.Registry>, NettyServerCustomizer {
    private static final int MAX_PUBLIC_CONNECTIONS = 8_192;
    private static final int MAX_AUTHOR_CONNECTIONS = 256;

    private final Semaphore readerPermits = new Semaphore(MAX_PUBLIC_CONNECTIONS);
    private final Semaphore authorPermits = new Semaphore(MAX_AUTHOR_CONNECTIONS);

    private final Duration idleTimeout;
    private final ServerMode mode;

    ConnectionLimits(Timing timing, ServerMode mode) {
        this.mode = mode;
        idleTimeout = timing.idle();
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

    static List<ChannelHandler> guards(Duration idleTimeout, ServerMode mode) {
        return List.of(new ConnectionGuard(idleTimeout), new RequestCheck(mode));
    }

    private void admit(Channel channel) {
        Semaphore permits = channel.pipeline().get(SslHandler.class) == null ? readerPermits : authorPermits;
        if (permits.tryAcquire()) {
            channel.closeFuture().addListener(closed -> permits.release());
            for (ChannelHandler guard : guards(idleTimeout, mode)) {
                channel.pipeline().addAfter(ChannelPipelineCustomizer.HANDLER_HTTP_SERVER_CODEC, null, guard);
            }
        } else {
            channel.eventLoop().execute(channel::close);
        }
    }
}
