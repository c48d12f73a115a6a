package org.devlog.adapter.web.https;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.handler.ssl.SslHandler;
import io.netty.util.ReferenceCountUtil;
import java.time.Duration;
import org.devlog.adapter.web.connection.ProgressGuard;

/**
 * Guards an HTTP/2 connection, between TLS and the HTTP/2 codec. Progress is a new request, or bytes that left. Pings
 * are too small to count.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Closing cannot fail in a way that matters.
final class Http2Guard extends ProgressGuard {
    /**
     * Flow control holds back bodies, but not headers. A client that waits for its answers can have no more than the
     * headers of all its streams here, which is far less.
     */
    private static final int MAX_UNSENT_BYTES = 512 << 10;

    private final Duration timeout;

    /** How many requests Micronaut has not begun to answer. */
    private int unanswered;

    Http2Guard(Duration timeout) {
        super(timeout);
        this.timeout = timeout;
    }

    void requestArrived() {
        progressed();
    }

    void serverBeganWork() {
        unanswered++;
    }

    void serverEndedWork() {
        unanswered--;
        progressed();
    }

    @Override
    protected void received(ChannelHandlerContext context, Object message) {
        if (context.channel().bytesBeforeWritable() > MAX_UNSENT_BYTES) {
            ReferenceCountUtil.release(message);
            super.abort(context);
        } else {
            context.fireChannelRead(message);
        }
    }

    @Override
    protected void sending(Object message) {
        if (message instanceof ByteBuf bytes) {
            moved(bytes.readableBytes());
        }
    }

    @Override
    protected boolean isPatient(Channel channel) {
        return unanswered > 0 && channel.isWritable();
    }

    /** The first call sends GOAWAY, but would wait for the open streams. */
    @Override
    protected void abort(ChannelHandlerContext context) {
        context.channel().close();
        super.abort(context);
    }

    /**
     * A client sends window updates while it reads. If the socket were closed by then, the kernel would reset the
     * connection and drop the end of the answer. So a connection that was busy waits for the client to close it.
     */
    @Override
    public void close(ChannelHandlerContext context, ChannelPromise promise) {
        SslHandler tls = context.pipeline().get(SslHandler.class);
        if (tls != null && mayBeBusy()) {
            tls.setCloseNotifyFlushTimeoutMillis(timeout.toMillis());
            tls.setCloseNotifyReadTimeoutMillis(timeout.toMillis());
        }
        super.close(context, promise);
    }
}
