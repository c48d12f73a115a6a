package org.devlog.adapter.web.https;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.http2.Http2FrameStream;
import io.netty.handler.codec.http2.Http2FrameStreamEvent;
import io.netty.handler.codec.http2.Http2HeadersFrame;
import io.netty.handler.codec.http2.Http2Stream;
import io.netty.handler.codec.http2.Http2StreamFrame;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.devlog.adapter.web.cache.FastPath;

/**
 * Answers from the cache in HTTP/2, ahead of the multiplexer. That would make a channel for each stream, which costs more than the answer, so it is
 * told only of the streams that the cache cannot answer.
 */
final class CachedStreams extends ChannelInboundHandlerAdapter {
    private final FastPath cache;
    private final Runnable progress;

    /** The openings that are held back, of streams that have not closed. */
    private final Map<Http2FrameStream, Http2FrameStreamEvent> unannounced = new HashMap<>();

    private int highestId;

    /** {@code progress} runs for each request. */
    CachedStreams(FastPath cache, Runnable progress) {
        this.cache = cache;
        this.progress = progress;
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        if (!(event instanceof Http2FrameStreamEvent change)) {
            announceAll(context).fireUserEventTriggered(event);
        } else if (change.stream().id() > highestId) {
            highestId = change.stream().id();
            unannounced.put(change.stream(), change);
        } else if (!unannounced.containsKey(change.stream())) {
            context.fireUserEventTriggered(event);
        } else if (change.stream().state() == Http2Stream.State.CLOSED) {
            unannounced.remove(change.stream());
        }
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (!(message instanceof Http2StreamFrame frame) || !unannounced.containsKey(frame.stream())) {
            context.fireChannelRead(message);
            return;
        }
        if (frame instanceof Http2HeadersFrame request) {
            progress.run();
            if (cache.answer(context, request)) {
                return;
            }
        }
        context.fireUserEventTriggered(unannounced.remove(frame.stream())).fireChannelRead(message);
    }

    @Override
    public void channelWritabilityChanged(ChannelHandlerContext context) {
        announceAll(context).fireChannelWritabilityChanged();
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext context) {
        context.flush().fireChannelReadComplete();
    }

    /** The multiplexer passes some events to every open stream's channel, and so must have one for each by then. */
    private ChannelHandlerContext announceAll(ChannelHandlerContext context) {
        List<Http2FrameStreamEvent> openings = List.copyOf(unannounced.values());
        unannounced.clear();
        openings.forEach(context::fireUserEventTriggered);
        return context;
    }
}
