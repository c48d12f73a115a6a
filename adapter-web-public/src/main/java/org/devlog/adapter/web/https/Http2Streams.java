package org.devlog.adapter.web.https;

import io.micronaut.http.netty.channel.ChannelPipelineCustomizer;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.http2.Http2FrameCodec;
import io.netty.handler.codec.http2.Http2FrameCodecBuilder;
import io.netty.handler.codec.http2.Http2MultiplexHandler;
import io.netty.handler.codec.http2.Http2Settings;
import io.netty.handler.flush.FlushConsolidationHandler;
import io.netty.util.ReferenceCountUtil;
import java.time.Duration;
import java.util.List;
import org.devlog.adapter.web.cache.FastPath;

/** Turns a connection that Micronaut has set up for HTTP/1 into one for HTTP/2. */
final class Http2Streams {
    private static final int MAX_STREAMS = 100;
    private static final String MICRONAUT = ChannelPipelineCustomizer.HANDLER_MICRONAUT_INBOUND;

    private Http2Streams() {}

    /**
     * Micronaut's handler stays at the end, though no request reaches it there. It closes the connection when the
     * server stops. The codec then sends GOAWAY, and waits for the open streams.
     */
    static void install(Channel connection, FastPath cache, ChannelHandler micronautSetup, Duration idle) {
        ChannelPipeline pipeline = connection.pipeline();
        List<String> names = pipeline.names();
        names.subList(names.indexOf(ChannelPipelineCustomizer.HANDLER_HTTP_SERVER_CODEC), names.indexOf(MICRONAUT))
                .forEach(pipeline::remove);
        Http2Guard guard = new Http2Guard(idle);
        ChannelHandler streamSetup = new ChannelInitializer<>() {
            @Override
            protected void initChannel(Channel stream) {
                stream.pipeline().addLast(new UncachedStream(guard, micronautSetup, idle));
            }
        };
        List<ChannelHandler> handlers = List.of(
                guard,
                new FlushConsolidationHandler(),
                codec(),
                new CachedStreams(cache, guard::requestArrived),
                new Http2MultiplexHandler(streamSetup),
                new ConnectionFrames());
        handlers.forEach(handler -> pipeline.addBefore(MICRONAUT, null, handler));
        connection.config().setAutoRead(true);
    }

    private static Http2FrameCodec codec() {
        Http2FrameCodec codec = Http2FrameCodecBuilder.forServer()
                .initialSettings(Http2Settings.defaultSettings()
                        .maxConcurrentStreams(MAX_STREAMS)
                        .maxHeaderListSize(2L * FastPath.MAX_HEADER_BYTES))
                .gracefulShutdownTimeoutMillis(-1)
                .build();
        // The limit must also hold for a client that never acknowledges the settings.
        codec.connection().remote().maxActiveStreams(MAX_STREAMS);
        return codec;
    }

    /** Drops the frames that belong to no stream, such as settings and pings. The codec has answered them. */
    private static final class ConnectionFrames extends CloseOnError {
        @Override
        public void channelRead(ChannelHandlerContext context, Object frame) {
            ReferenceCountUtil.release(frame);
        }

        @Override
        public void channelReadComplete(ChannelHandlerContext context) {
            // Micronaut would ask for the next read, which this connection starts by itself.
        }
    }
}
