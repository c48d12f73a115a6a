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

/**
 * Sets up one HTTP/2 connection. The connection is closed when it is idle: no stream has started and no data has been
 * written for a while. Pings do not count.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Closing cannot fail in a way that matters.
final class Http2Streams {
    private static final int MAX_STREAMS = 100;

    private final FastPath cache;
    private final int upstreamPort;
    private boolean activeSinceLastCheck = true;

    Http2Streams(FastPath cache, int upstreamPort) {
        this.cache = cache;
        this.upstreamPort = upstreamPort;
    }

    void install(Channel connection, Duration idle) {
        Http2Settings settings = Http2Settings.defaultSettings()
                .maxConcurrentStreams(MAX_STREAMS)
                .maxHeaderListSize(2L * FastPath.MAX_HEADER_BYTES);
        connection
                .pipeline()
                .addLast(
                        new FlushConsolidationHandler(),
                        Http2FrameCodecBuilder.forServer()
                                .initialSettings(settings)
                                .gracefulShutdownTimeoutMillis(0)
                                .build(),
                        new CachedStreams(cache, () -> activeSinceLastCheck = true),
                        new Http2MultiplexHandler(new UncachedStream()));
        long period = idle.toMillis();
        Future<?> idleCheck = connection
                .eventLoop()
                .scheduleAtFixedRate(() -> closeIfIdle(connection), period, period, TimeUnit.MILLISECONDS);
        connection.closeFuture().addListener(closed -> idleCheck.cancel(false));
    }

    private void closeIfIdle(Channel connection) {
        if (!activeSinceLastCheck) {
            connection.close();
        }
        activeSinceLastCheck = false;
    }

    /** The first handler of each stream that the cache could not answer. It adds a {@link Forwarder} to the stream. */
    @ChannelHandler.Sharable
    private final class UncachedStream extends ChannelDuplexHandler {
        @Override
        public void channelRead(ChannelHandlerContext context, Object message) {
            if (message instanceof Http2HeadersFrame && context.pipeline().get(Forwarder.class) == null) {
                context.pipeline().addLast(new Http2StreamFrameToHttpObjectCodec(true), new Forwarder(upstreamPort));
            }
            context.fireChannelRead(message);
        }

        @Override
        public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
            activeSinceLastCheck = true;
            context.write(message, promise);
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
            context.close();
        }
    }
}
