package org.devlog.adapter.web.https;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.util.ReferenceCountUtil;
import java.net.InetSocketAddress;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;

/** One request to the plain port: a challenge is answered, a health check passed on, and the rest sent to HTTPS. */
final class PlainPort extends ChannelInboundHandlerAdapter {
    private static final Pattern CHALLENGE = Pattern.compile("/\\.well-known/acme-challenge/([\\w-]{1,200})");

    private final PublicCertificate certificate;
    private final Executor lookups;
    private final String url;
    private boolean asked;

    PlainPort(PublicCertificate certificate, Executor lookups, String url) {
        this.certificate = certificate;
        this.lookups = lookups;
        this.url = url;
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (!asked && message instanceof HttpRequest request) {
            asked = true;
            if (request.uri().matches("/health(?:/ready)?(?:\\?.*)?")) {
                HttpUtil.setKeepAlive(request, false);
                context.fireChannelRead(request);
                return;
            }
            answer(context, request.uri());
        }
        ReferenceCountUtil.release(message);
    }

    private void answer(ChannelHandlerContext context, String address) {
        Matcher challenge = CHALLENGE.matcher(address);
        if (challenge.matches()) {
            try {
                lookups.execute(() -> answerChallenge(context, challenge.group(1)));
            } catch (RejectedExecutionException full) {
                send(context, text(503, "Busy."));
            }
        } else if (address.equals("/health/https")) {
            boolean local = ((InetSocketAddress) context.channel().remoteAddress())
                    .getAddress()
                    .isLoopbackAddress();
            send(context, text(certificate.current().isPresent() ? 200 : 503, local ? certificate.state() : ""));
        } else {
            FullHttpResponse moved = text(301, "");
            String path = address.replaceFirst("^https?://[^/]*", "");
            moved.headers().set(HttpHeaderNames.LOCATION, url + (path.matches("/\\p{Graph}*") ? path : "/"));
            send(context, moved);
        }
    }

    private void answerChallenge(ChannelHandlerContext context, String token) {
        try {
            send(
                    context,
                    certificate
                            .answerTo(token)
                            .map(found -> text(200, found))
                            .orElseGet(() -> text(404, "There is no such challenge.")));
        } catch (Failure.Unavailable away) {
            send(context, text(503, "The database is away."));
        }
    }

    private static void send(ChannelHandlerContext context, FullHttpResponse response) {
        context.writeAndFlush(response).addListener(ChannelFutureListener.CLOSE);
    }

    private static FullHttpResponse text(int status, String text) {
        FullHttpResponse response = new DefaultFullHttpResponse(
                HttpVersion.HTTP_1_1, HttpResponseStatus.valueOf(status), Unpooled.copiedBuffer(text, UTF_8));
        response.headers()
                .set(HttpHeaderNames.CONTENT_TYPE, "text/plain; charset=utf-8")
                .set(HttpHeaderNames.CONNECTION, HttpHeaderValues.CLOSE)
                .setInt(HttpHeaderNames.CONTENT_LENGTH, response.content().readableBytes());
        return response;
    }
}
