package org.devlog.bootstrap.monitoring;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.core.annotation.Order;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.BasicHttpAttributes;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import java.security.cert.X509Certificate;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.web.Requests;
import org.devlog.bootstrap.settings.Settings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.spi.LoggingEventBuilder;

/** Gives each request that reaches Micronaut an id, and reports it to the metrics, the traces and the log. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(Ordered.HIGHEST_PRECEDENCE)
final class MonitoringFilter {
    private static final Logger LOG = LoggerFactory.getLogger("request");
    private static final String START_ATTRIBUTE = "devlog.start";
    private static final String ID_HEADER = "X-Request-Id";

    private static final int MAX_ID_LENGTH = 64;
    private static final String PREVIEWS = "/preview/";

    private final Metrics metrics;
    private final Traces traces;

    /** It is -1 if Devlog does not serve HTTPS itself. */
    private final int httpsPort;

    MonitoringFilter(Metrics metrics, Traces traces, Settings settings) {
        httpsPort = settings.servesHttps() ? settings.httpsPort() : -1;
        this.metrics = metrics;
        this.traces = traces;
    }

    @RequestFilter
    void begin(HttpRequest<?> request) {
        String given = request.getHeaders().get(ID_HEADER);
        request.setAttribute(
                AuthorListener.REQUEST_ID,
                given != null && Requests.isToken(given, MAX_ID_LENGTH)
                        ? given
                        : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()));
        request.setAttribute(START_ATTRIBUTE, System.nanoTime());
    }

    @ResponseFilter
    void end(HttpRequest<?> request, MutableHttpResponse<?> response) {
        long now = System.nanoTime();
        boolean fromAuthor = request.getSslSession().isPresent();
        boolean secure = request.getServerAddress().getPort() == httpsPort
                || fromAuthor
                || "https".equals(request.getHeaders().get("X-Forwarded-Proto"));
        AnsweredRequest exchange = new AnsweredRequest(
                request.getAttribute(AuthorListener.REQUEST_ID).orElse("-").toString(),
                fromAuthor ? "author" : "public",
                request.getMethod().name(),
                BasicHttpAttributes.getUriTemplate(request).orElse("none"),
                secure ? "https" : "http",
                withoutSecret(request.getPath()),
                response.code(),
                now - (Long) request.getAttribute(START_ATTRIBUTE).orElse(now),
                requireNonNullElse(request.getHeaders().get("traceparent"), ""));
        response.header(ID_HEADER, exchange.id());
        metrics.recordRequest(
                exchange.listener(), exchange.method(), exchange.route(), exchange.status(), exchange.nanos());
        request.getCertificate().ifPresent(client -> metrics.recordClientCertificate((X509Certificate) client));
        traces.record(exchange);
        LoggingEventBuilder event = exchange.status() == 500 ? LOG.atError() : LOG.atDebug();
        event.addKeyValue("request_id", exchange.id())
                .log(() -> exchange.listener() + " " + exchange.method() + " " + exchange.route() + " "
                        + exchange.status() + " in " + exchange.nanos() / 1_000_000 + " ms");
    }

    /** The token in a preview's path is a secret. */
    private static String withoutSecret(String path) {
        if (!path.startsWith(PREVIEWS)) {
            return path;
        }
        int end = path.indexOf('/', PREVIEWS.length());
        return PREVIEWS + "REDACTED" + (end < 0 ? "" : path.substring(end));
    }
}
