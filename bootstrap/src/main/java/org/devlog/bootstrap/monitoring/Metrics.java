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
import org.devlog.application.provider.BlogStore;

/** What Prometheus is told. Routes are templates, never paths, so the number of series is bounded. */
public final class Metrics implements PublicSite.HitCounter, MetricsSource {
    private static final Duration[] BUCKETS = LongStream.of(1, 5, 25, 100, 500, 2_500)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Map<Route, Timer> timers = new ConcurrentHashMap<>();
    private final Map<String, AtomicLong> clients = new ConcurrentHashMap<>();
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
        expiry("server", "server", () -> seconds(tls.loaded().identity().certificate()));
        expiry(
                "ca",
                "ca",
                () -> tls.loaded().authorities().stream()
                        .mapToLong(Metrics::seconds)
                        .min()
                        .orElse(0));
        new JvmMemoryMetrics().bindTo(registry);
    }

    @Override
    public void hit(String route, int status, long nanos) {
        hits.increment();
        request("public", "GET", route, status, nanos);
    }

    void request(String listener, String method, String route, int status, long nanos) {
        Route key = new Route(listener, method, route, status);
        Timer timer = timers.get(key);
        (timer == null ? timers.computeIfAbsent(key, this::timer) : timer).record(nanos, TimeUnit.NANOSECONDS);
    }

    /** The expiry is 0 while there is no certificate. */
    public void follow(AcmeCertificate https) {
        expiry("https", "https", () -> https.certificate().map(Metrics::seconds).orElse(0L));
    }

    /** Client certificates are learned of as they are used. */
    void saw(X509Certificate client) {
        clients.computeIfAbsent(Certificates.name(client), name -> {
                    AtomicLong until = new AtomicLong();
                    expiry("client", name, until::get);
                    return until;
                })
                .set(seconds(client));
    }

    @Override
    public String scrape() {
        return registry.scrape();
    }

    private Timer timer(Route route) {
        return Timer.builder("devlog.http.requests")
                .tags(
                        "listener",
                        route.listener(),
                        "method",
                        route.method(),
                        "route",
                        route.template(),
                        "status",
                        String.valueOf(route.status()))
                .serviceLevelObjectives(BUCKETS)
                .register(registry);
    }

    private void expiry(String kind, String name, Supplier<Number> seconds) {
        Gauge.builder("devlog.certificate.expiry.timestamp.seconds", seconds)
                .tags("kind", kind, "name", name)
                .description("When the certificate expires")
                .register(registry);
    }

    private static long seconds(X509Certificate certificate) {
        return Certificates.expiry(certificate).getEpochSecond();
    }
}
