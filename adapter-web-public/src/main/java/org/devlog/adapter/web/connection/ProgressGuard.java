package org.devlog.adapter.web.connection;

import static java.util.Objects.requireNonNullElse;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufHolder;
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

    /** The buffers between the server and a client take about this much even if the client never reads. */
    private static final int BUFFERED_BYTES = 384 << 10;

    /** With a timeout of 30 seconds, this is 8 KiB a second. */
    private static final int SLOW_READERS_BYTES_PER_TICK = 40 << 10;

    private static final int MAX_UNREAD_BYTES = BUFFERED_BYTES + PATIENT_TIMEOUT_TICKS * SLOW_READERS_BYTES_PER_TICK;

    private final long tickMillis;
    private @Nullable Future<?> ticks;
    private int idleTicks;
    private long bytesInTick;
    private long lastBacklog = Long.MIN_VALUE;

    /** How much of what was written a slow reader would not have read yet. */
    private long unreadBytes;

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
    protected abstract boolean isPatient(Channel channel);

    /** Returns a future that completes when everything that has been written has left. */
    protected ChannelFuture drain(ChannelHandlerContext context) {
        return context.writeAndFlush(Unpooled.EMPTY_BUFFER);
    }

    /** TLS may say goodbye. The second call does not wait for that, since the client may not be reading. */
    protected void abort(ChannelHandlerContext context) {
        context.close();
        requireNonNullElse(context.pipeline().firstContext(), context).close();
    }

    protected final void progressed() {
        idleTicks = 0;
    }

    /** Counts bytes that are progress only in quantity, so that a drip of them keeps no channel open. */
    protected final void moved(int bytes) {
        bytesInTick += bytes;
    }

    /** Tells whether the client may not have all that was written yet. */
    protected final boolean mayBeBusy() {
        return idleTicks <= 1 || bytesInTick >= MIN_BYTES_PER_TICK || unreadBytes > BUFFERED_BYTES;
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
        if (message instanceof ByteBuf bytes) {
            unreadBytes += bytes.readableBytes();
        } else if (message instanceof ByteBufHolder holder) {
            unreadBytes += holder.content().readableBytes();
        }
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
        unreadBytes = Math.max(0, Math.min(unreadBytes, MAX_UNREAD_BYTES) - SLOW_READERS_BYTES_PER_TICK);
        // A slow client may take megabytes at once, and then nothing until it has used them up. curl does that.
        boolean mayStillBeReading = unreadBytes > BUFFERED_BYTES;
        if (idleTicks > (mayStillBeReading || isPatient(context.channel()) ? PATIENT_TIMEOUT_TICKS : TIMEOUT_TICKS)) {
            abort(context);
        }
    }

    /** Returns a number that rises and falls with the bytes in the write buffer. */
    private static long backlogOf(Channel channel) {
        return channel.bytesBeforeWritable() - channel.bytesBeforeUnwritable();
    }
}
