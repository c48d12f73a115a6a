package org.devlog.adapter.web.cache;

import io.micronaut.context.BeanProvider;
import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import io.micronaut.http.netty.channel.ChannelPipelineCustomizer;
import io.micronaut.http.server.netty.NettyServerCustomizer;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelPipeline;
import jakarta.inject.Singleton;
import java.net.InetSocketAddress;
import org.devlog.adapter.web.PublicSite;

/** Puts the {@link CacheHandler} in front of Micronaut on each connection to the public listener. */
@Singleton
final class CachePipeline implements BeanCreatedEventListener<NettyServerCustomizer.Registry>, NettyServerCustomizer {
    private final BeanProvider<FastPath> cache;
    private final PublicSite settings;

    CachePipeline(BeanProvider<FastPath> cache, PublicSite settings) {
        this.cache = cache;
        this.settings = settings;
    }

    @Override
    public Registry onCreated(BeanCreatedEvent<Registry> event) {
        event.getBean().register(this);
        return event.getBean();
    }

    @Override
    public NettyServerCustomizer specializeForChannel(Channel channel, ChannelRole role) {
        if (role != ChannelRole.CONNECTION
                || ((InetSocketAddress) channel.localAddress()).getPort() != settings.port()) {
            return this;
        }
        return new NettyServerCustomizer() {
            @Override
            public void onStreamPipelineBuilt() {
                install(channel.pipeline());
            }
        };
    }

    /**
     * Netty's codec expects to encode one response for each request, but cached responses are encoded already. So the
     * codec is replaced by a decoder before the handler and an encoder after it.
     */
    private void install(ChannelPipeline pipeline) {
        String codec = ChannelPipelineCustomizer.HANDLER_HTTP_SERVER_CODEC;
        pipeline.replace(codec, codec, FastPath.decoder());
        for (ChannelHandler added : cache.get().handlers()) {
            pipeline.addBefore(ChannelPipelineCustomizer.HANDLER_MICRONAUT_INBOUND, null, added);
        }
    }
}
