package org.devlog.adapter.web.cache;

import io.micronaut.context.BeanProvider;
import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import io.micronaut.http.netty.channel.ChannelPipelineCustomizer;
import io.micronaut.http.server.netty.NettyServerCustomizer;
import io.netty.channel.Channel;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPipeline;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpRequestDecoder;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseEncoder;
import io.netty.handler.codec.http2.Http2StreamChannel;
import io.netty.handler.codec.http2.Http2StreamFrameToHttpObjectCodec;
import jakarta.inject.Singleton;
import java.net.InetSocketAddress;
import org.devlog.adapter.web.PublicSite;

/** Puts the {@link CacheHandler} in front of Micronaut on each connection to the public listener. */
@Singleton
final class CachePipeline implements BeanCreatedEventListener<NettyServerCustomizer.Registry>, NettyServerCustomizer {
    private static final String CODEC = ChannelPipelineCustomizer.HANDLER_HTTP_SERVER_CODEC;
    private static final String MICRONAUT = ChannelPipelineCustomizer.HANDLER_MICRONAUT_INBOUND;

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
                if (channel instanceof Http2StreamChannel) {
                    installOnStream(channel.pipeline());
                } else {
                    installOnConnection(channel.pipeline());
                }
            }
        };
    }

    /**
     * Netty's codec expects to encode one response for each request, but cached responses are encoded already. So the
     * codec is replaced by a decoder before the handler and an encoder after it.
     */
    private void installOnConnection(ChannelPipeline pipeline) {
        CacheHandler handler = new CacheHandler(cache.get());
        pipeline.replace(CODEC, CODEC, new HttpRequestDecoder(FastPath.limits()));
        pipeline.addBefore(MICRONAUT, null, handler)
                .addBefore(MICRONAUT, null, new HttpResponseEncoder())
                .addBefore(MICRONAUT, null, handler.responseWatcher());
    }

    /** The cache has been tried before an HTTP/2 stream gets here, so the stream needs only the corrections. */
    private static void installOnStream(ChannelPipeline pipeline) {
        pipeline.replace(CODEC, CODEC, new Http2StreamFrameToHttpObjectCodec(true));
        pipeline.addBefore(MICRONAUT, null, new ChannelDuplexHandler() {
            @Override
            public void channelRead(ChannelHandlerContext context, Object message) {
                if (message instanceof HttpRequest request) {
                    request.setUri(CanonicalAddress.canonical(request.uri()));
                }
                context.fireChannelRead(message);
            }

            @Override
            @SuppressWarnings("FutureReturnValueIgnored") // The caller has the promise.
            public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
                if (message instanceof HttpResponse response) {
                    CacheHandler.correctHeaders(response.status().code(), response.headers());
                }
                context.write(message, promise);
            }
        });
    }
}
