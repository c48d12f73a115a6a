package org.devlog.adapter.web.https;

import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.QueryStringDecoder;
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
final class PlainPortHandler extends RedirectHandler {
    private static final String CHALLENGES = "/.well-known/acme-challenge/";
    private static final int MAX_TOKEN_LENGTH = 200;
    private static final Set<String> HEALTH_CHECKS = Set.of("/health", "/health/ready");

    private final PublicCertificate certificate;
    private final Executor challengeLookups;

    PlainPortHandler(PublicCertificate certificate, Executor challengeLookups, String siteUrl) {
        super(siteUrl);
        this.certificate = certificate;
        this.challengeLookups = challengeLookups;
    }

    /** Makes the request that Micronaut gets. It has no body, and it is the connection's last. */
    private static HttpRequest healthCheck(HttpRequest request, String path) {
        HttpRequest check = new DefaultFullHttpRequest(request.protocolVersion(), request.method(), path);
        check.headers().set(request.headers()).set(HttpHeaderNames.CONNECTION, HttpHeaderValues.CLOSE);
        return check;
    }

    @Override
    void answer(ChannelHandlerContext context, HttpRequest request, String address) {
        String path = new QueryStringDecoder(address).rawPath();
        String token = address.startsWith(CHALLENGES) ? address.substring(CHALLENGES.length()) : "";
        if (HEALTH_CHECKS.contains(path)) {
            context.fireChannelRead(healthCheck(request, path));
        } else if (Requests.isToken(token, MAX_TOKEN_LENGTH)) {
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
            super.answer(context, request, address);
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
}
