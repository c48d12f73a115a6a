package org.devlog.bootstrap.server;

import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.HttpContent;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.LastHttpContent;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * Closes a connection that makes no progress: it is idle, sends its request too slowly, or does not read its response.
 * This handler comes after the HTTP decoder, so that single bytes do not count as progress.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Closing cannot fail in a way that matters.
final class ConnectionGuard extends ChannelDuplexHandler {

    private static final int TIMEOUT_TICKS = 6;

    /** While the server works on a request, the client has nothing to send, so the timeout is longer. */
    private static final int WORKING_TIMEOUT_TICKS = 60;

    private static final int MIN_BYTES_PER_TICK = 1 << 10;

    private int idleTicks;
    private int bodyBytesInTick;
    private boolean answered;
    private boolean serverIsWorking;

    private final long tickMillis;

    ConnectionGuard(Duration timeout) {
        tickMillis = timeout.toMillis() / TIMEOUT_TICKS;
    }

    @Override
    public void handlerAdded(ChannelHandlerContext context) {
        Future<?> ticks = context.executor()
                .scheduleAtFixedRate(() -> tick(context), tickMillis, tickMillis, TimeUnit.MILLISECONDS);
        context.channel().closeFuture().addListener(closed -> ticks.cancel(false));
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (message instanceof HttpRequest) {
            idleTicks = 0;
            answered = false;
        }
        if (message instanceof HttpContent content) {
            bodyBytesInTick += content.content().readableBytes();
            serverIsWorking = message instanceof LastHttpContent && !answered;
        }
        context.fireChannelRead(message);
    }

    /** A write counts as progress, because the server writes more only when the client has read the earlier data. */
    @Override
    public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
        idleTicks = 0;
        boolean informational =
                message instanceof HttpResponse response && response.status().code() < 200;
        answered = !informational;
        serverIsWorking = false;
        context.write(message, promise);
    }

    private void tick(ChannelHandlerContext context) {
        idleTicks = bodyBytesInTick >= MIN_BYTES_PER_TICK ? 0 : idleTicks + 1;
        bodyBytesInTick = 0;
        if (idleTicks > (serverIsWorking ? WORKING_TIMEOUT_TICKS : TIMEOUT_TICKS)) {
            context.close();
        }
    }
}
