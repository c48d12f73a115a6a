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
 * Answers HTTP/2 requests from the cache, before they reach Netty's multiplexer. The multiplexer makes a channel for
 * each stream, which costs more than a cached answer. So it is told only about the streams that the cache cannot
 * answer.
 */
final class CachedStreams extends ChannelInboundHandlerAdapter {
    private final FastPath cache;
    private final Runnable onRequest;

    /** The open streams that the multiplexer does not know about, each with the event that opened it. */
    private final Map<Http2FrameStream, Http2FrameStreamEvent> unannounced = new HashMap<>();

    private int highestStreamId;

    /** {@code onRequest} runs for each request. */
    CachedStreams(FastPath cache, Runnable onRequest) {
        this.cache = cache;
        this.onRequest = onRequest;
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        if (!(event instanceof Http2FrameStreamEvent change)) {
            announceAll(context).fireUserEventTriggered(event);
        } else if (change.stream().id() > highestStreamId) {
            // A new stream. Its event is held back until the cache has been tried.
            highestStreamId = change.stream().id();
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
            onRequest.run();
            if (cache.answerHttp2(context, request)) {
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
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        announceAll(context).fireExceptionCaught(cause);
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext context) {
        context.flush().fireChannelReadComplete();
    }

    /**
     * Tells the multiplexer about all open streams. It passes some events to every open stream's channel, so those
     * channels must exist first.
     */
    private ChannelHandlerContext announceAll(ChannelHandlerContext context) {
        List<Http2FrameStreamEvent> openings = List.copyOf(unannounced.values());
        unannounced.clear();
        openings.forEach(context::fireUserEventTriggered);
        return context;
    }
}
