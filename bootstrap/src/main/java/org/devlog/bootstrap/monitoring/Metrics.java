package org.devlog.bootstrap.monitoring;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.devlog.adapter.api.certs.Certificates;
import org.devlog.adapter.api.certs.ServerTls;
import org.devlog.adapter.api.operations.MetricsSource;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.acme.AcmeCertificate;
import org.devlog.adapter.web.acme.SiteCertificates;
import org.devlog.application.provider.BlogStore;

/**
 * The metrics for Prometheus. A route is labelled by its template and never by a path, so the number of series is
 * bounded.
 */
public final class Metrics implements PublicSite.HitCounter, MetricsSource {
    private static final Duration[] BUCKETS = LongStream.of(1, 5, 25, 100, 500, 2_500)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Map<Route, Timer> timers = new ConcurrentHashMap<>();
    private final Map<String, AtomicLong> clientExpiries = new ConcurrentHashMap<>();
    private final LongAdder hits = new LongAdder();

    private final BlogStore store;

    private record Route(String listener, String method, String template, int status) {}

    public Metrics(BlogStore store, ServerTls tls) {
        FunctionCounter.builder("devlog.cache.hits", hits, LongAdder::sum)
                .tag("listener", "public")
                .description("Requests answered from the cache on the event loop")
                .register(registry);
        this.store = store;
        if (store.roundTrips().isPresent()) {
            FunctionCounter.builder(
                            "devlog.database.round.trips",
                            this,
                            metrics -> metrics.store.roundTrips().orElse(0))
                    .description("Requests to a remote database, or uses of a connection to the file")
                    .register(registry);
        }
        addExpiryGauge(
                "server", "server", () -> expirySeconds(tls.loaded().identity().certificate()));
        addExpiryGauge(
                "ca",
                "ca",
                () -> tls.loaded().authorities().stream()
                        .mapToLong(Metrics::expirySeconds)
                        .min()
                        .orElse(0));
        new JvmMemoryMetrics().bindTo(registry);
    }

    @Override
    public void countHit(String route, int status, long nanos) {
        hits.increment();
        recordRequest("public", "GET", route, status, nanos);
    }

    void recordRequest(String listener, String method, String route, int status, long nanos) {
        Route key = new Route(listener, method, route, status);
        // This runs for every request, and get() never takes a lock, as computeIfAbsent() may.
        Timer timer = timers.get(key);
        if (timer == null) {
            timer = timers.computeIfAbsent(key, this::newTimer);
        }
        timer.record(nanos, TimeUnit.NANOSECONDS);
    }

    /** Adds the expiry of each HTTPS certificate. It is 0 while there is no certificate. */
    public void addHttpsCertificates(SiteCertificates certificates) {
        addHttpsGauge("https", certificates.main());
        certificates.further().forEach(further -> addHttpsGauge(further.host(), further));
    }

    private void addHttpsGauge(String name, AcmeCertificate https) {
        addExpiryGauge(
                "https",
                name,
                () -> https.certificate().map(Metrics::expirySeconds).orElse(0L));
    }

    /** A client certificate gets its gauge when it is first used. */
    void recordClientCertificate(X509Certificate client) {
        clientExpiries
                .computeIfAbsent(Certificates.name(client), this::newClientGauge)
                .set(expirySeconds(client));
    }

    private AtomicLong newClientGauge(String name) {
        AtomicLong expiry = new AtomicLong();
        addExpiryGauge("client", name, expiry::get);
        return expiry;
    }

    @Override
    public String scrape() {
        return registry.scrape();
    }

    private Timer newTimer(Route route) {
        return Timer.builder("devlog.http.requests")
                .tag("listener", route.listener())
                .tag("method", route.method())
                .tag("route", route.template())
                .tag("status", String.valueOf(route.status()))
                .serviceLevelObjectives(BUCKETS)
                .register(registry);
    }

    private void addExpiryGauge(String kind, String name, Supplier<Number> expirySeconds) {
        Gauge.builder("devlog.certificate.expiry.timestamp.seconds", expirySeconds)
                .tags("kind", kind, "name", name)
                .description("When the certificate expires")
                .register(registry);
    }

    private static long expirySeconds(X509Certificate certificate) {
        return Certificates.expiry(certificate).getEpochSecond();
    }
}
