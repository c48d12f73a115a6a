package org.devlog.adapter.web.connection;

import io.micronaut.http.netty.channel.ChannelPipelineCustomizer;
import io.netty.channel.Channel;
import io.netty.channel.ChannelConfig;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.epoll.EpollChannelOption;
import io.netty.channel.uring.IoUringChannelOption;
import io.netty.handler.codec.http.HttpContent;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.LastHttpContent;
import java.time.Duration;

/**
 * Closes an HTTP/1 connection that is idle, sends its request too slowly, or does not read its response. This handler
 * comes after the HTTP decoder, so that single bytes do not count as progress.
 */
public final class ConnectionGuard extends ProgressGuard {
    private static final int MAX_UNSENT_BYTES_IN_KERNEL = 128 << 10;

    private boolean answered;
    private boolean serverIsWorking;

    private ConnectionGuard(Duration timeout) {
        super(timeout);
    }

    /** Guards a connection whose pipeline Micronaut has built. */
    public static void addTo(Channel connection, Duration timeout) {
        limitKernelBuffer(connection.config());
        connection
                .pipeline()
                .addAfter(ChannelPipelineCustomizer.HANDLER_HTTP_SERVER_CODEC, null, new ConnectionGuard(timeout));
    }

    /**
     * The kernel would take megabytes at once, and ask for more only when a third of them had left. A slow reader would
     * then look idle for minutes. NIO lacks the option for unsent bytes, so there the whole buffer is limited.
     */
    private static void limitKernelBuffer(ChannelConfig socket) {
        long unsent = MAX_UNSENT_BYTES_IN_KERNEL;
        if (!socket.setOption(IoUringChannelOption.TCP_NOTSENT_LOWAT, unsent)
                && !socket.setOption(EpollChannelOption.TCP_NOTSENT_LOWAT, unsent)) {
            socket.setOption(ChannelOption.SO_SNDBUF, MAX_UNSENT_BYTES_IN_KERNEL);
        }
    }

    @Override
    protected void received(ChannelHandlerContext context, Object message) {
        if (message instanceof HttpRequest) {
            progressed();
            answered = false;
        }
        if (message instanceof HttpContent content) {
            moved(content.content().readableBytes());
            serverIsWorking = message instanceof LastHttpContent && !answered;
        }
        context.fireChannelRead(message);
    }

    /** A write counts as progress, because the server writes more only when the earlier bytes have left. */
    @Override
    protected void sending(Object message) {
        progressed();
        boolean informational =
                message instanceof HttpResponse response && response.status().code() < 200;
        answered = !informational;
        serverIsWorking = false;
    }

    /** While the write buffer is full, it is the server that waits for the client. */
    @Override
    protected boolean isPatient(Channel channel) {
        return serverIsWorking && channel.isWritable();
    }
}
