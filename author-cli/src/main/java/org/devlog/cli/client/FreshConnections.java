package org.devlog.cli.client;

import java.net.http.HttpClient;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import javax.net.ssl.SSLContext;

/**
 * Hands out an HTTP client whose connections cannot have been idle for long.
 *
 * <p>The server closes a connection that has been idle for 30 seconds. A request that is sent at that moment is lost,
 * and nobody can tell whether it took effect, so a write must not be sent again. The cure is never to use such a
 * connection. Java's client cannot be told to drop one, so the whole client is replaced well before that time.
 */
final class FreshConnections {
    static final Duration LIFETIME = Duration.ofSeconds(20);

    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);

    private final SSLContext tls;

    /** This is the time of day, because that also passes while a laptop sleeps. */
    private final InstantSource clock;

    private HttpClient client;
    private Instant made;

    FreshConnections(SSLContext tls, InstantSource clock) {
        this.tls = tls;
        this.clock = clock;
        client = newClient(tls);
        made = clock.instant();
    }

    synchronized HttpClient client() {
        Instant now = clock.instant();
        if (Duration.between(made, now).abs().compareTo(LIFETIME) >= 0) {
            client = newClient(tls);
            made = now;
        }
        return client;
    }

    private static HttpClient newClient(SSLContext tls) {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .sslContext(tls)
                .connectTimeout(CONNECT_TIMEOUT)
                .build();
    }
}
