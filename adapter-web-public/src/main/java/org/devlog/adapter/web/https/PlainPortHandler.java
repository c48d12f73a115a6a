package org.devlog.adapter.web.https;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.netty.util.ReferenceCountUtil;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.devlog.adapter.web.Requests;
import org.devlog.domain.Failure;

/**
 * Handles one request to the plain HTTP port. It answers an ACME challenge, passes a health check on, and redirects
 * everything else to HTTPS.
 */
final class PlainPortHandler extends ChannelInboundHandlerAdapter {
    private static final String CHALLENGES = "/.well-known/acme-challenge/";
    private static final int MAX_TOKEN_LENGTH = 200;
    private static final Set<String> HEALTH_CHECKS = Set.of("/health", "/health/ready");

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
            String address = Requests.withoutOrigin(request.uri());
            String path = new QueryStringDecoder(address).rawPath();
            if (HEALTH_CHECKS.contains(path)) {
                context.fireChannelRead(healthCheck(request, path));
            } else {
                answer(context, address);
            }
        }
        ReferenceCountUtil.release(message);
    }

    /** Makes the request that Micronaut gets. It has no body, and it is the connection's last. */
    private static HttpRequest healthCheck(HttpRequest request, String path) {
        HttpRequest check = new DefaultFullHttpRequest(request.protocolVersion(), request.method(), path);
        check.headers().set(request.headers()).set(HttpHeaderNames.CONNECTION, HttpHeaderValues.CLOSE);
        return check;
    }

    private void answer(ChannelHandlerContext context, String address) {
        String token = address.startsWith(CHALLENGES) ? address.substring(CHALLENGES.length()) : "";
        if (Requests.isToken(token, MAX_TOKEN_LENGTH)) {
            try {
                challengeLookups.execute(() -> answerChallenge(context, token));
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
            redirect.headers().set(HttpHeaderNames.LOCATION, siteUrl + (isSafeInHeader(address) ? address : "/"));
            send(context, redirect);
        }
    }

    private static boolean isSafeInHeader(String address) {
        return address.startsWith("/") && address.chars().allMatch(c -> c > ' ' && c <= '~');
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
