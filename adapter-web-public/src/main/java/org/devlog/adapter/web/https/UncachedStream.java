package org.devlog.adapter.web.https;

import io.micronaut.http.netty.channel.ChannelPipelineCustomizer;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.handler.codec.http2.Http2DataFrame;
import io.netty.handler.codec.http2.Http2HeadersFrame;
import io.netty.util.ReferenceCountUtil;
import java.time.Duration;
import org.devlog.adapter.web.connection.ProgressGuard;
import org.jspecify.annotations.Nullable;

/**
 * The first handler of an HTTP/2 stream that the cache has not answered. When the request arrives, Micronaut sets up
 * the stream's channel as it would a new connection.
 */
final class UncachedStream extends ProgressGuard {
    /** A connection has up to 100 streams, so each one buffers less than a connection does. */
    private static final WriteBufferWaterMark BUFFERED_BYTES = new WriteBufferWaterMark(8 << 10, 16 << 10);

    private final Http2Guard connection;
    private final ChannelHandler micronautSetup;
    private boolean requested;
    private boolean serverIsWorking;
    private @Nullable ChannelFuture lastFrameSent;

    UncachedStream(Http2Guard connection, ChannelHandler micronautSetup, Duration timeout) {
        super(timeout);
        this.connection = connection;
        this.micronautSetup = micronautSetup;
    }

    @Override
    protected void received(ChannelHandlerContext context, Object message) {
        if (!requested && message instanceof Http2HeadersFrame) {
            requested = true;
            serverIsWorking = true;
            connection.serverBeganWork();
            context.channel().config().setWriteBufferWaterMark(BUFFERED_BYTES);
            context.pipeline()
                    .addLast(micronautSetup)
                    .addBefore(ChannelPipelineCustomizer.HANDLER_MICRONAUT_INBOUND, null, new CloseOnError());
        }
        if (message instanceof Http2HeadersFrame || message instanceof Http2DataFrame) {
            context.fireChannelRead(message);
        } else {
            ReferenceCountUtil.release(message);
        }
    }

    @Override
    public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
        boolean isLast = (message instanceof Http2DataFrame data && data.isEndStream())
                || (message instanceof Http2HeadersFrame headers && headers.isEndStream());
        ChannelPromise sent = isLast ? promise.unvoid() : promise;
        if (isLast) {
            lastFrameSent = sent;
        }
        super.write(context, message, sent);
    }

    @Override
    protected void sending(Object message) {
        progressed();
        endWork();
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        endWork();
        context.fireChannelInactive();
    }

    /** A stream shares its connection with others, so it may wait long for its turn. */
    @Override
    protected boolean isPatient(Channel channel) {
        return true;
    }

    /** An answer that broke off is reset at once. */
    @Override
    protected ChannelFuture drain(ChannelHandlerContext context) {
        context.flush();
        return lastFrameSent == null ? context.newSucceededFuture() : lastFrameSent;
    }

    private void endWork() {
        if (serverIsWorking) {
            serverIsWorking = false;
            connection.serverEndedWork();
        }
    }
}
