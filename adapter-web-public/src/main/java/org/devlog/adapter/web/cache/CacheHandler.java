package org.devlog.adapter.web.cache;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.DateFormatter;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.util.ReferenceCountUtil;
import java.util.Date;
import java.util.Set;
import org.devlog.adapter.web.PublicSite;

/**
 * Answers from the cache on the event loop, with bytes that are ready for the wire. It takes only the plain case, a GET
 * with no body on an otherwise idle connection, and passes all else to Micronaut, which reads the same cache.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel.
final class CacheHandler extends ChannelInboundHandlerAdapter {
    private static final byte[] NOT_MODIFIED = "HTTP/1.1 304 Not Modified\r\n".getBytes(US_ASCII);
    private static final Set<String> REPEATED = Set.of("ETag", Answer.CACHE_CONTROL, "Vary");
    private static volatile DateLine date = new DateLine(0, new byte[0]);

    private final PageCache cache;
    private final PublicSite.HitCounter hits;
    private int passedOn;
    private boolean answered;
    private boolean unflushed;

    CacheHandler(PageCache cache, PublicSite.HitCounter hits) {
        this.cache = cache;
        this.hits = hits;
    }

    private record DateLine(long second, byte[] bytes) {}

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (message instanceof HttpRequest request) {
            request.setUri(CanonicalAddress.canonical(request.uri()));
            answered = passedOn == 0 && context.channel().isWritable() && isPlain(request) && answer(context, request);
            passedOn += answered ? 0 : 1;
        }
        if (answered) {
            ReferenceCountUtil.release(message);
        } else {
            context.fireChannelRead(message);
        }
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext context) {
        if (unflushed) {
            unflushed = false;
            context.flush();
        }
        context.fireChannelReadComplete();
    }

    /** Goes between Micronaut and the encoder. Answers keep the order of their requests, so ours wait for Micronaut's. */
    ChannelHandler watcher() {
        return new ChannelOutboundHandlerAdapter() {
            @Override
            public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
                if (message instanceof HttpResponse response) {
                    response.headers().set(HttpHeaderNames.DATE, new Date());
                }
                boolean interim = message instanceof HttpResponse response
                        && response.status().code() < 200;
                if (message instanceof LastHttpContent && !interim) {
                    passedOn--;
                }
                context.write(message, promise);
            }
        };
    }

    private static boolean isPlain(HttpRequest request) {
        return request.method().equals(HttpMethod.GET)
                && request.protocolVersion().equals(HttpVersion.HTTP_1_1)
                && request.decoderResult().isSuccess()
                && request.headers().get(HttpHeaderNames.CONTENT_LENGTH, "0").equals("0")
                && !request.headers().contains(HttpHeaderNames.TRANSFER_ENCODING)
                && HttpUtil.isKeepAlive(request);
    }

    private boolean answer(ChannelHandlerContext context, HttpRequest request) {
        long start = System.nanoTime();
        CachedAnswer entry = cache.get(request.uri());
        if (entry == null || !entry.isOf(cache.current().token())) {
            return false;
        }
        CachedAnswer.Wire wire = entry.ready(Encoding.accepted(request.headers().get(HttpHeaderNames.ACCEPT_ENCODING)));
        if (wire == null || wire.body().length > Responses.WHOLE_BYTES) {
            return false;
        }
        boolean unchanged = entry.matches(request.headers().get(HttpHeaderNames.IF_NONE_MATCH));
        context.write(unchanged ? notModified(context, entry) : whole(context, wire), context.voidPromise());
        unflushed = true;
        hits.hit(entry.route(), unchanged ? 304 : entry.head().status(), System.nanoTime() - start);
        return true;
    }

    private static ByteBuf whole(ChannelHandlerContext context, CachedAnswer.Wire wire) {
        byte[] now = dateLine();
        return context.alloc()
                .directBuffer(wire.head().length + now.length + wire.body().length)
                .writeBytes(wire.head())
                .writeBytes(now)
                .writeBytes(wire.body());
    }

    private static ByteBuf notModified(ChannelHandlerContext context, CachedAnswer entry) {
        ByteBuf bytes = context.alloc().directBuffer().writeBytes(NOT_MODIFIED);
        entry.eachHeader(Encoding.IDENTITY, (name, value) -> {
            if (REPEATED.contains(name)) {
                bytes.writeCharSequence(name + ": " + value + "\r\n", US_ASCII);
            }
        });
        return bytes.writeBytes(dateLine());
    }

    /** Returns the last header, and the blank line after it. */
    private static byte[] dateLine() {
        DateLine known = date;
        long millis = System.currentTimeMillis();
        if (known.second() != millis / 1000) {
            known = new DateLine(
                    millis / 1000, ("Date: " + DateFormatter.format(new Date(millis)) + "\r\n\r\n").getBytes(US_ASCII));
            date = known;
        }
        return known.bytes();
    }
}
