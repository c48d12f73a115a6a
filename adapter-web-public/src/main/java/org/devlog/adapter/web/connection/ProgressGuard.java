package org.devlog.adapter.web.connection;

import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.util.ReferenceCountUtil;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Closes a channel that makes no progress for a while. Bytes that leave the write buffer are progress, and a subclass
 * says what else is. When a later handler closes the channel, what has been written is sent first.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Closing cannot fail in a way that matters.
public abstract class ProgressGuard extends ChannelDuplexHandler {
    private static final int TIMEOUT_TICKS = 6;
    private static final int PATIENT_TIMEOUT_TICKS = 60;
    private static final int MIN_BYTES_PER_TICK = 1 << 10;

    private final long tickMillis;
    private @Nullable Future<?> ticks;
    private int idleTicks;
    private long bytesInTick;
    private long lastBacklog = Long.MIN_VALUE;
    private boolean hasWritten;
    private boolean closing;

    protected ProgressGuard(Duration timeout) {
        tickMillis = timeout.toMillis() / TIMEOUT_TICKS;
    }

    /** Gets each message from the client, and must pass it on or release it. */
    protected abstract void received(ChannelHandlerContext context, Object message);

    /** Sees each message to the client. */
    protected abstract void sending(Object message);

    /** Tells whether the timeout is ten times as long just now, as it is while the server works on a request. */
    protected abstract boolean isPatient();

    /** Returns a future that completes when everything that has been written has left. */
    protected ChannelFuture drain(ChannelHandlerContext context) {
        return context.writeAndFlush(Unpooled.EMPTY_BUFFER);
    }

    protected void timedOut(ChannelHandlerContext context) {
        context.close();
    }

    protected final void progressed() {
        idleTicks = 0;
    }

    /** Counts bytes that are progress only in quantity, so that a drip of them keeps no channel open. */
    protected final void moved(int bytes) {
        bytesInTick += bytes;
    }

    protected final boolean progressedRecently() {
        return idleTicks <= 1 || bytesInTick >= MIN_BYTES_PER_TICK;
    }

    @Override
    public final void handlerAdded(ChannelHandlerContext context) {
        ticks = context.executor()
                .scheduleAtFixedRate(() -> tick(context), tickMillis, tickMillis, TimeUnit.MILLISECONDS);
    }

    /** Netty also removes every handler when the channel has closed. */
    @Override
    public final void handlerRemoved(ChannelHandlerContext context) {
        if (ticks != null) {
            ticks.cancel(false);
        }
    }

    @Override
    public final void channelRead(ChannelHandlerContext context, Object message) {
        if (closing) {
            ReferenceCountUtil.release(message);
        } else {
            received(context, message);
        }
    }

    @Override
    public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
        hasWritten = true;
        sending(message);
        context.write(message, promise);
    }

    /** Micronaut closes a channel as soon as it has written a response, and Netty would drop what is not sent yet. */
    @Override
    public void close(ChannelHandlerContext context, ChannelPromise promise) {
        closing = true;
        if (hasWritten) {
            drain(context).addListener(sent -> context.close(promise));
        } else {
            context.close(promise);
        }
    }

    private void tick(ChannelHandlerContext context) {
        long backlog = backlogOf(context.channel());
        idleTicks = bytesInTick >= MIN_BYTES_PER_TICK || backlog < lastBacklog ? 0 : idleTicks + 1;
        bytesInTick = 0;
        lastBacklog = backlog;
        if (idleTicks > (isPatient() ? PATIENT_TIMEOUT_TICKS : TIMEOUT_TICKS)) {
            timedOut(context);
        }
    }

    /** Returns a number that rises and falls with the bytes in the write buffer. */
    private static long backlogOf(Channel channel) {
        return channel.bytesBeforeWritable() - channel.bytesBeforeUnwritable();
    }
}
