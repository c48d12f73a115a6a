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
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;

/**
 * Handles one request to the plain HTTP port. It answers an ACME challenge, passes a health check on, and redirects
 * everything else to HTTPS.
 */
final class PlainPortHandler extends ChannelInboundHandlerAdapter {
    /** Matches the path of a challenge, such as {@code /.well-known/acme-challenge/Ab-3}. Group 1 is the token. */
    private static final Pattern CHALLENGE = Pattern.compile("/\\.well-known/acme-challenge/([\\w-]{1,200})");

    /** Matches {@code /health} and {@code /health/ready}, with or without a query. */
    private static final Pattern HEALTH_CHECK = Pattern.compile("/health(?:/ready)?(?:\\?.*)?");

    /** Matches the start of an absolute URL, such as {@code http://blog.example}. */
    private static final Pattern ORIGIN = Pattern.compile("^https?://[^/]*");

    /** Matches a path that is safe in a {@code Location} header, such as {@code /blog/a?b=c}: visible ASCII only. */
    private static final Pattern SAFE_PATH = Pattern.compile("/\\p{Graph}*");

    private final PublicCertificate certificate;
    private final Executor challengeLookups;
    private final String siteUrl;
    private boolean handledRequest;

    PlainPortHandler(PublicCertificate certificate, Executor challengeLookups, String siteUrl) {
        this.certificate = certificate;
        this.challengeLookups = challengeLookups;
        this.siteUrl = siteUrl;
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (!handledRequest && message instanceof HttpRequest request) {
            handledRequest = true;
            if (HEALTH_CHECK.matcher(request.uri()).matches()) {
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
                challengeLookups.execute(() -> answerChallenge(context, challenge.group(1)));
            } catch (RejectedExecutionException full) {
                send(context, text(503, "Busy."));
            }
        } else if (address.equals("/health/https")) {
            // Only a client on this machine is told why there is no certificate.
            boolean local = ((InetSocketAddress) context.channel().remoteAddress())
                    .getAddress()
                    .isLoopbackAddress();
            send(context, text(certificate.current().isPresent() ? 200 : 503, local ? certificate.state() : ""));
        } else {
            FullHttpResponse redirect = text(301, "");
            String path = ORIGIN.matcher(address).replaceFirst("");
            redirect.headers()
                    .set(
                            HttpHeaderNames.LOCATION,
                            siteUrl + (SAFE_PATH.matcher(path).matches() ? path : "/"));
            send(context, redirect);
        }
    }

    private void answerChallenge(ChannelHandlerContext context, String token) {
        try {
            Optional<String> answer = certificate.challengeAnswer(token);
            send(context, answer.isPresent() ? text(200, answer.get()) : text(404, "There is no such challenge."));
        } catch (Failure.Unavailable outage) {
            send(context, text(503, "The database cannot be reached."));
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
