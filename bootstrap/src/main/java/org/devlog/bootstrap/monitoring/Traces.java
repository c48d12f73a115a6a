package org.devlog.bootstrap.monitoring;

import io.opentelemetry.api.common.AttributeKey;
import io.opentelemetry.api.common.Attributes;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import io.opentelemetry.exporter.otlp.http.trace.OtlpHttpSpanExporter;
import io.opentelemetry.exporter.otlp.http.trace.OtlpHttpSpanExporterBuilder;
import io.opentelemetry.sdk.resources.Resource;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.export.BatchSpanProcessor;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.domain.address.SitePath;
import org.jspecify.annotations.Nullable;

/**
 * Sends a span by OTLP over HTTP for each request that is not answered from the cache. With no endpoint, it does
 * nothing.
 */
public final class Traces implements AutoCloseable {
    /** Matches what an endpoint may already have at its end: {@code /v1/traces}, a slash, both, or nothing. */
    private static final Pattern PATH_AT_END = Pattern.compile("(?:/v1/traces)?/?$");

    private final Optional<SdkTracerProvider> provider;

    public Traces(Settings settings) {
        provider = settings.tracesEndpoint()
                .map(endpoint -> provider(
                        endpoint,
                        settings.text(Setting.OTEL_EXPORTER_OTLP_HEADERS),
                        settings.text(Setting.OTEL_SERVICE_NAME)));
    }

    void record(AnsweredRequest exchange) {
        if (provider.isEmpty()) {
            return;
        }
        Instant end = Instant.now();
        Span span = provider.get()
                .get("devlog")
                .spanBuilder(exchange.method() + " " + exchange.route())
                .setSpanKind(SpanKind.SERVER)
                .setParent(W3CTraceContextPropagator.getInstance()
                        .extract(Context.root(), exchange.traceparent(), new ParentHeader()))
                .setStartTimestamp(end.minusNanos(exchange.nanos()))
                .setAttribute("http.request.method", exchange.method())
                .setAttribute("http.route", exchange.route())
                .setAttribute("url.path", exchange.path())
                .setAttribute("url.scheme", exchange.scheme())
                .setAttribute("http.response.status_code", (long) exchange.status())
                .setAttribute("devlog.listener", exchange.listener())
                .setAttribute("devlog.request_id", exchange.id())
                .startSpan();
        span.setStatus(exchange.status() >= 500 ? StatusCode.ERROR : StatusCode.UNSET)
                .end(end);
    }

    @Override
    public void close() {
        provider.ifPresent(SdkTracerProvider::close);
    }

    private static SdkTracerProvider provider(URI endpoint, String headers, String service) {
        OtlpHttpSpanExporterBuilder exporter = OtlpHttpSpanExporter.builder()
                .setEndpoint(PATH_AT_END.matcher(endpoint.toString()).replaceFirst("") + "/v1/traces");
        Arrays.stream(headers.split(","))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> exporter.addHeader(pair[0].strip(), SitePath.decode(pair[1].strip())));
        return SdkTracerProvider.builder()
                .addResource(Resource.create(Attributes.of(AttributeKey.stringKey("service.name"), service)))
                .addSpanProcessor(BatchSpanProcessor.builder(exporter.build())
                        .setScheduleDelay(Duration.ofSeconds(1))
                        .build())
                .build();
    }

    private static final class ParentHeader implements TextMapGetter<String> {
        @Override
        public Iterable<String> keys(String parent) {
            return List.of("traceparent");
        }

        @Override
        public @Nullable String get(@Nullable String parent, String key) {
            return key.equals("traceparent") ? parent : null;
        }
    }
}
