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
import java.util.regex.Pattern;
import org.devlog.adapter.api.AuthorListener;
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

    /** Matches a request id that a client or a proxy may give, such as {@code 7f3a-b21_c}. */
    private static final Pattern USABLE_ID = Pattern.compile("[\\w-]{1,64}");

    /** Matches the part of a path that holds a secret, such as {@code /preview/Zm9v}. */
    private static final Pattern PREVIEW_TOKEN = Pattern.compile("^/preview/[^/]+");

    private final Metrics metrics;
    private final Traces traces;

    MonitoringFilter(Metrics metrics, Traces traces) {
        this.metrics = metrics;
        this.traces = traces;
    }

    @RequestFilter
    void begin(HttpRequest<?> request) {
        String given = request.getHeaders().get(ID_HEADER);
        request.setAttribute(
                AuthorListener.REQUEST_ID,
                given != null && USABLE_ID.matcher(given).matches()
                        ? given
                        : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()));
        request.setAttribute(START_ATTRIBUTE, System.nanoTime());
    }

    @ResponseFilter
    void end(HttpRequest<?> request, MutableHttpResponse<?> response) {
        long now = System.nanoTime();
        boolean fromAuthor = request.getSslSession().isPresent();
        boolean secure = fromAuthor || "https".equals(request.getHeaders().get("X-Forwarded-Proto"));
        AnsweredRequest exchange = new AnsweredRequest(
                request.getAttribute(AuthorListener.REQUEST_ID).orElse("-").toString(),
                fromAuthor ? "author" : "public",
                request.getMethod().name(),
                BasicHttpAttributes.getUriTemplate(request).orElse("none"),
                secure ? "https" : "http",
                PREVIEW_TOKEN.matcher(request.getPath()).replaceFirst("/preview/REDACTED"),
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
}
