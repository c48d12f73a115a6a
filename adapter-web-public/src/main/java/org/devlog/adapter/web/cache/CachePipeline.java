package org.devlog.adapter.web.cache;

import io.micronaut.context.BeanProvider;
import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import io.micronaut.http.netty.channel.ChannelPipelineCustomizer;
import io.micronaut.http.server.netty.NettyServerCustomizer;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.http.HttpDecoderConfig;
import io.netty.handler.codec.http.HttpRequestDecoder;
import io.netty.handler.codec.http.HttpResponseEncoder;
import jakarta.inject.Singleton;
import java.net.InetSocketAddress;
import java.util.List;
import org.devlog.adapter.web.PublicSite;

/** Puts the {@link CacheHandler} in front of Micronaut on each connection to the public listener. */
@Singleton
final class CachePipeline implements BeanCreatedEventListener<NettyServerCustomizer.Registry>, NettyServerCustomizer {
    /** This leaves room for the longest search and filters, in any script. */
    private static final int LINE_BYTES = 8 << 10;

    private static final int HEADER_BYTES = 16 << 10;

    private final BeanProvider<PageCache> cache;
    private final PublicSite settings;
    private final BeanProvider<PublicSite.HitCounter> hits;

    CachePipeline(BeanProvider<PageCache> cache, PublicSite settings, BeanProvider<PublicSite.HitCounter> hits) {
        this.hits = hits;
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

    /** Netty's codec expects to encode an answer for each request, so it is split into its halves around the handler. */
    private void install(ChannelPipeline pipeline) {
        CacheHandler handler = new CacheHandler(cache.get(), hits.get());
        String codec = ChannelPipelineCustomizer.HANDLER_HTTP_SERVER_CODEC;
        pipeline.replace(
                codec,
                codec,
                new HttpRequestDecoder(new HttpDecoderConfig()
                        .setMaxInitialLineLength(LINE_BYTES)
                        .setMaxHeaderSize(HEADER_BYTES)));
        for (ChannelHandler added : List.of(handler, new HttpResponseEncoder(), handler.watcher())) {
            pipeline.addBefore(ChannelPipelineCustomizer.HANDLER_MICRONAUT_INBOUND, null, added);
        }
    }
}
