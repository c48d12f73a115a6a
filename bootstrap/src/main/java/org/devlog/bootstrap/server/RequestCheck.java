package org.devlog.bootstrap.server;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.DecoderResult;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.TooLongHttpHeaderException;
import io.netty.handler.codec.http.TooLongHttpLineException;
import io.netty.handler.codec.http2.Http2StreamChannel;
import io.netty.util.ReferenceCountUtil;
import java.util.Map;
import org.devlog.adapter.web.cache.FastPath;
import org.devlog.apimodel.Problem;
import org.devlog.cli.watch.OwnPages;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a request whose URL or headers are too long, that has no host, or that is not HTTP/1. Each case gets its own HTTP status.
 * Micronaut would answer 413 to all of them. Under {@code watch}, it also refuses requests from other sites.
 */
final class RequestCheck extends ChannelInboundHandlerAdapter {
    private final ServerMode mode;
    private boolean refused;

    RequestCheck(ServerMode mode) {
        this.mode = mode;
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (!refused && message instanceof HttpRequest request) {
            if (context.channel() instanceof Http2StreamChannel) {
                applyLimitsOfHttp1(request);
            }
            Problem problem = problemWith(request);
            if (problem != null) {
                refused = true;
                context.channel().writeAndFlush(responseFor(problem)).addListener(ChannelFutureListener.CLOSE);
            }
        }
        if (refused) {
            ReferenceCountUtil.release(message);
        } else {
            context.fireChannelRead(message);
        }
    }

    /** HTTP/2 has one limit for the address and the headers together, and that limit is higher. */
    private static void applyLimitsOfHttp1(HttpRequest request) {
        int headerBytes = 0;
        for (Map.Entry<String, String> header : request.headers()) {
            headerBytes += header.getKey().length() + header.getValue().length();
        }
        if (request.uri().length() > FastPath.MAX_LINE_BYTES) {
            request.setDecoderResult(DecoderResult.failure(new TooLongHttpLineException()));
        } else if (headerBytes > FastPath.MAX_HEADER_BYTES) {
            request.setDecoderResult(DecoderResult.failure(new TooLongHttpHeaderException()));
        }
    }

    private @Nullable Problem problemWith(HttpRequest request) {
        Throwable cause = request.decoderResult().cause();
        if (cause instanceof TooLongHttpLineException) {
            return new Problem(414, "The address is longer than the limit of 8 KiB.");
        } else if (cause instanceof TooLongHttpHeaderException) {
            return new Problem(431, "The request's headers are too long.");
        }
        if (mode == ServerMode.WATCH && !OwnPages.sent(request.headers()::get)) {
            return new Problem(403, OwnPages.REFUSAL);
        }
        return problemWithProtocol(request);
    }

    /** Micronaut would answer in whatever version the request names. A later HTTP/1 counts as HTTP/1.1 (RFC 9110). */
    private static @Nullable Problem problemWithProtocol(HttpRequest request) {
        HttpVersion version = request.protocolVersion();
        if (!version.protocolName().equals("HTTP") || version.majorVersion() != 1) {
            return new Problem(505, "The request line must end in HTTP/1.1 or HTTP/1.0.");
        }
        if (version.minorVersion() > 1) {
            request.setProtocolVersion(HttpVersion.HTTP_1_1);
        }
        boolean lacksHost = request.decoderResult().isSuccess()
                && version.minorVersion() > 0
                && !request.headers().contains(HttpHeaderNames.HOST);
        return lacksHost ? new Problem(400, "A request in HTTP/1.1 needs a Host header.") : null;
    }

    private static FullHttpResponse responseFor(Problem problem) {
        HttpResponseStatus status = HttpResponseStatus.valueOf(problem.status());
        FullHttpResponse response = new DefaultFullHttpResponse(
                HttpVersion.HTTP_1_1, status, Unpooled.wrappedBuffer(problem.bytes(status.reasonPhrase())));
        response.headers()
                .set(HttpHeaderNames.CONTENT_TYPE, Problem.MEDIA_TYPE)
                .set(HttpHeaderNames.CONNECTION, HttpHeaderValues.CLOSE)
                .setInt(HttpHeaderNames.CONTENT_LENGTH, response.content().readableBytes());
        return response;
    }
}
