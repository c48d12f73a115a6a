package org.devlog.adapter.web.cache;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.util.ReferenceCountUtil;
import java.util.Set;

/**
 * The {@link FastPath} in HTTP/1, with bytes that are ready for the wire. It takes only the plain case, a GET with no
 * body on an otherwise idle connection, and passes all else to Micronaut, which reads the same cache.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel.
final class CacheHandler extends ChannelInboundHandlerAdapter {
    /** A 304 has only these of an answer's headers. */
    static final Set<String> REPEATED = Set.of("ETag", Answer.CACHE_CONTROL, "Vary");

    private static final byte[] NOT_MODIFIED = "HTTP/1.1 304 Not Modified\r\n".getBytes(US_ASCII);
    private static final byte[] CLOSE = "Connection: close\r\n".getBytes(US_ASCII);
    private static final byte[] KEEP = new byte[0];

    private final FastPath cache;
    private int passedOn;
    private boolean answered;
    private boolean unflushed;
    private boolean closing;

    CacheHandler(FastPath cache) {
        this.cache = cache;
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (!closing && message instanceof HttpRequest request) {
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
                    correct(response.status().code(), response.headers());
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

    /** Micronaut sends a stream in chunks even if its length is known, and gives a 304 a length. */
    private static void correct(int status, HttpHeaders headers) {
        headers.set(HttpHeaderNames.DATE, HttpDate.now().text());
        String length = headers.get(Responses.STREAM_LENGTH);
        if (length != null) {
            headers.remove(Responses.STREAM_LENGTH)
                    .remove(HttpHeaderNames.TRANSFER_ENCODING)
                    .set(HttpHeaderNames.CONTENT_LENGTH, length);
        }
        if (status == 304) {
            headers.remove(HttpHeaderNames.CONTENT_LENGTH);
        }
    }

    private static boolean isPlain(HttpRequest request) {
        return request.method().equals(HttpMethod.GET)
                && request.decoderResult().isSuccess()
                && request.headers().get(HttpHeaderNames.CONTENT_LENGTH, "0").equals("0")
                && !request.headers().contains(HttpHeaderNames.TRANSFER_ENCODING);
    }

    private boolean answer(ChannelHandlerContext context, HttpRequest request) {
        HttpHeaders headers = request.headers();
        String tags = headers.contains(HttpHeaderNames.IF_NONE_MATCH)
                ? String.join(",", headers.getAll(HttpHeaderNames.IF_NONE_MATCH))
                : "";
        FastPath.Hit hit =
                cache.find(request.uri(), headers::get, tags, context.channel().remoteAddress());
        if (hit == null) {
            return false;
        }
        closing = !request.protocolVersion().equals(HttpVersion.HTTP_1_1) || !HttpUtil.isKeepAlive(request);
        ByteBuf bytes = hit.unchanged() ? notModified(context, hit.entry()) : whole(context, hit.wire());
        if (closing) {
            context.writeAndFlush(bytes).addListener(ChannelFutureListener.CLOSE);
        } else {
            context.write(bytes, context.voidPromise());
            unflushed = true;
        }
        return true;
    }

    private ByteBuf whole(ChannelHandlerContext context, Wire wire) {
        byte[] date = HttpDate.now().lastLine();
        return context.alloc()
                .directBuffer(wire.head().length + CLOSE.length + date.length + wire.body().length)
                .writeBytes(wire.head())
                .writeBytes(closing ? CLOSE : KEEP)
                .writeBytes(date)
                .writeBytes(wire.body());
    }

    private ByteBuf notModified(ChannelHandlerContext context, CachedAnswer entry) {
        ByteBuf bytes = context.alloc().directBuffer().writeBytes(NOT_MODIFIED);
        entry.eachHeader(Encoding.IDENTITY, (name, value) -> {
            if (REPEATED.contains(name)) {
                bytes.writeCharSequence(name + ": " + value + "\r\n", US_ASCII);
            }
        });
        return bytes.writeBytes(closing ? CLOSE : KEEP)
                .writeBytes(HttpDate.now().lastLine());
    }
}
