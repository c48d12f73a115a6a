package org.devlog.adapter.web.https;

import io.netty.channel.Channel;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http2.Http2FrameCodecBuilder;
import io.netty.handler.codec.http2.Http2HeadersFrame;
import io.netty.handler.codec.http2.Http2MultiplexHandler;
import io.netty.handler.codec.http2.Http2Settings;
import io.netty.handler.codec.http2.Http2StreamFrameToHttpObjectCodec;
import io.netty.handler.flush.FlushConsolidationHandler;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.devlog.adapter.web.cache.FastPath;

/** Answers the streams of one connection in HTTP/2. That is closed when no stream has begun or taken any data for a while; pings do not count. */
@SuppressWarnings("FutureReturnValueIgnored") // Closing cannot fail in a way that matters.
final class Http2Streams {
    private static final int MOST_STREAMS = 100;

    private final FastPath cache;
    private final int innerPort;
    private boolean moved = true;

    Http2Streams(FastPath cache, int innerPort) {
        this.cache = cache;
        this.innerPort = innerPort;
    }

    void install(Channel connection, Duration idle) {
        Http2Settings settings = Http2Settings.defaultSettings()
                .maxConcurrentStreams(MOST_STREAMS)
                .maxHeaderListSize(2L * FastPath.HEADER_BYTES);
        connection
                .pipeline()
                .addLast(
                        new FlushConsolidationHandler(),
                        Http2FrameCodecBuilder.forServer()
                                .initialSettings(settings)
                                .gracefulShutdownTimeoutMillis(0)
                                .build(),
                        new CachedStreams(cache, () -> moved = true),
                        new Http2MultiplexHandler(new FirstHandler()));
        Future<?> ticks = connection
                .eventLoop()
                .scheduleAtFixedRate(
                        () -> {
                            if (!moved) {
                                connection.close();
                            }
                            moved = false;
                        },
                        idle.toMillis(),
                        idle.toMillis(),
                        TimeUnit.MILLISECONDS);
        connection.closeFuture().addListener(closed -> ticks.cancel(false));
    }

    /** Stands first on each stream that the cache could not answer, and sends it on to Micronaut. */
    @ChannelHandler.Sharable
    private final class FirstHandler extends ChannelDuplexHandler {
        @Override
        public void channelRead(ChannelHandlerContext context, Object message) {
            if (message instanceof Http2HeadersFrame && context.pipeline().get(Forwarder.class) == null) {

                context.pipeline().addLast(new Http2StreamFrameToHttpObjectCodec(true), new Forwarder(innerPort));
            }
            context.fireChannelRead(message);
        }

        @Override
        public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
            moved = true;
            context.write(message, promise);
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable readersFault) {
            context.close();
        }
    }
}
