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
 * The {@link FastPath} for HTTP/1. It writes cached bytes straight to the socket. It handles only the simple case: a
 * GET with no body, on a connection with no other request in progress. Everything else goes on to Micronaut, which
 * reads the same cache.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel.
final class CacheHandler extends ChannelInboundHandlerAdapter {
    /** A 304 has only these of an answer's headers. */
    static final Set<String> HEADERS_OF_304 = Set.of(Answer.ETAG, Answer.CACHE_CONTROL, "Vary");

    private static final byte[] NOT_MODIFIED = "HTTP/1.1 304 Not Modified\r\n".getBytes(US_ASCII);
    private static final byte[] CONNECTION_CLOSE = "Connection: close\r\n".getBytes(US_ASCII);
    private static final byte[] NO_HEADER = new byte[0];

    private final FastPath cache;

    /** How many requests Micronaut has not finished answering. */
    private int pendingInMicronaut;

    /** Whether the cache answered the latest request. The remaining parts of that request are then dropped. */
    private boolean answeredFromCache;

    private boolean unflushed;
    private boolean closing;

    CacheHandler(FastPath cache) {
        this.cache = cache;
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (!closing && message instanceof HttpRequest request) {
            request.setUri(CanonicalAddress.canonical(request.uri()));
            answeredFromCache = pendingInMicronaut == 0
                    && context.channel().isWritable()
                    && isSimpleGet(request)
                    && answerFromCache(context, request);
            if (!answeredFromCache) {
                pendingInMicronaut++;
            }
        }
        if (answeredFromCache) {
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

    /**
     * Returns the handler that goes between Micronaut and the encoder. It notices when Micronaut has finished a
     * response. Responses must keep the order of their requests, so the cache answers nothing until then.
     */
    ChannelHandler responseWatcher() {
        return new ChannelOutboundHandlerAdapter() {
            @Override
            public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
                if (message instanceof HttpResponse response) {
                    correctHeaders(response.status().code(), response.headers());
                }
                boolean interim = message instanceof HttpResponse response
                        && response.status().code() < 200;
                if (message instanceof LastHttpContent && !interim) {
                    pendingInMicronaut--;
                }
                context.write(message, promise);
            }
        };
    }

    /** Corrects Micronaut, which sends a stream in chunks even if its length is known, and gives a 304 a length. */
    static void correctHeaders(int status, HttpHeaders headers) {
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

    private static boolean isSimpleGet(HttpRequest request) {
        return request.method().equals(HttpMethod.GET)
                && request.decoderResult().isSuccess()
                && request.headers().get(HttpHeaderNames.CONTENT_LENGTH, "0").equals("0")
                && !request.headers().contains(HttpHeaderNames.TRANSFER_ENCODING);
    }

    private boolean answerFromCache(ChannelHandlerContext context, HttpRequest request) {
        HttpHeaders headers = request.headers();
        String etags = headers.contains(HttpHeaderNames.IF_NONE_MATCH)
                ? String.join(",", headers.getAll(HttpHeaderNames.IF_NONE_MATCH))
                : "";
        FastPath.Hit hit =
                cache.find(request.uri(), headers::get, etags, context.channel().remoteAddress());
        if (hit == null) {
            return false;
        }
        closing = !request.protocolVersion().equals(HttpVersion.HTTP_1_1) || !HttpUtil.isKeepAlive(request);
        ByteBuf bytes = hit.notModified() ? notModified(context, hit.entry()) : fullResponse(context, hit.encoded());
        if (closing) {
            context.writeAndFlush(bytes).addListener(ChannelFutureListener.CLOSE);
        } else {
            context.write(bytes, context.voidPromise());
            unflushed = true;
        }
        return true;
    }

    private ByteBuf fullResponse(ChannelHandlerContext context, EncodedAnswer encoded) {
        byte[] date = HttpDate.now().lastLine();
        return context.alloc()
                .directBuffer(encoded.head().length + CONNECTION_CLOSE.length + date.length + encoded.body().length)
                .writeBytes(encoded.head())
                .writeBytes(closing ? CONNECTION_CLOSE : NO_HEADER)
                .writeBytes(date)
                .writeBytes(encoded.body());
    }

    private ByteBuf notModified(ChannelHandlerContext context, CachedAnswer entry) {
        ByteBuf bytes = context.alloc().directBuffer().writeBytes(NOT_MODIFIED);
        entry.forEachHeaderOf304((name, value) -> bytes.writeCharSequence(name + ": " + value + "\r\n", US_ASCII));
        return bytes.writeBytes(closing ? CONNECTION_CLOSE : NO_HEADER)
                .writeBytes(HttpDate.now().lastLine());
    }
}
