package org.devlog.bootstrap.server;

import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.HttpContent;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.LastHttpContent;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * Closes a connection that gets nowhere: idle, dripping its request, or not taking its answer. It lies after the HTTP
 * decoder, so that single bytes do not count as progress.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Closing cannot fail in a way that matters.
final class ConnectionGuard extends ChannelDuplexHandler {

    private static final int PATIENCE_TICKS = 6;

    /** While the server works on a request, the client is right to be silent. */
    private static final int WORKING_TICKS = 60;

    private static final int LEAST_BYTES_A_TICK = 1 << 10;

    private int idleTicks;
    private int bodyBytes;
    private boolean answered;
    private boolean working;

    private final long tickMillis;

    ConnectionGuard(Duration patience) {
        tickMillis = patience.toMillis() / PATIENCE_TICKS;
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
            bodyBytes += content.content().readableBytes();
            working = message instanceof LastHttpContent && !answered;
        }
        context.fireChannelRead(message);
    }

    /** The server writes more only as the client takes what it has. */
    @Override
    public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
        idleTicks = 0;
        answered = !(message instanceof io.netty.handler.codec.http.HttpResponse response
                && response.status().code() < 200);
        working = false;
        context.write(message, promise);
    }

    private void tick(ChannelHandlerContext context) {
        idleTicks = bodyBytes >= LEAST_BYTES_A_TICK ? 0 : idleTicks + 1;
        bodyBytes = 0;
        if (idleTicks > (working ? WORKING_TICKS : PATIENCE_TICKS)) {
            context.close();
        }
    }
}
