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

/** Gives each listener its own allowance of connections, so that a flood on one leaves the other usable. */
@Singleton
@SuppressWarnings("FutureReturnValueIgnored") // Closing cannot fail in a way that matters.
final class ConnectionLimits
        implements BeanCreatedEventListener<NettyServerCustomizer.Registry>, NettyServerCustomizer {
    private static final int PUBLIC = 8_192;
    private static final int AUTHOR = 256;

    private final Semaphore readers = new Semaphore(PUBLIC);
    private final Semaphore authors = new Semaphore(AUTHOR);

    private final Duration idle;

    ConnectionLimits(Timing timing) {
        idle = timing.idle();
    }

    @Override
    public Registry onCreated(BeanCreatedEvent<Registry> event) {
        event.getBean().register(this);
        return event.getBean();
    }

    @Override
    public NettyServerCustomizer specializeForChannel(Channel channel, ChannelRole role) {
        return role != ChannelRole.CONNECTION
                ? this
                : new NettyServerCustomizer() {
                    @Override
                    public void onStreamPipelineBuilt() {
                        admit(channel);
                    }
                };
    }

    static List<ChannelHandler> guards(Duration idle) {
        return List.of(new ConnectionGuard(idle), new RequestCheck());
    }

    private void admit(Channel channel) {
        Semaphore allowance = channel.pipeline().get(SslHandler.class) == null ? readers : authors;
        if (allowance.tryAcquire()) {
            channel.closeFuture().addListener(closed -> allowance.release());
            guards(idle)
                    .forEach(guard -> channel.pipeline()
                            .addAfter(ChannelPipelineCustomizer.HANDLER_HTTP_SERVER_CODEC, null, guard));
        } else {
            channel.eventLoop().execute(channel::close);
        }
    }
}
