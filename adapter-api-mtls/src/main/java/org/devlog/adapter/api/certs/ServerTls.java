package org.devlog.adapter.api.certs;

import io.micronaut.http.ssl.CertificateProvider;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.X509TrustManager;
import org.devlog.apimodel.CertificateExpiry;
import org.devlog.domain.Digest;
import org.devlog.domain.Failure;
import org.reactivestreams.Publisher;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.Sinks;

/**
 * The listener's certificate and the CAs that it trusts. When their files change and are valid, new connections use
 * them without a restart.
 */
public final class ServerTls implements CertificateProvider {
    public static final String NAME = "devlog";

    private static final Logger LOG = LoggerFactory.getLogger(ServerTls.class);
    private static final Duration DAILY = Duration.ofDays(1);

    private final Sinks.Many<KeyStore> keyStores = Sinks.many().replay().latest();
    private final Sinks.Many<KeyStore> trustStores = Sinks.many().replay().latest();
    private final Sources sources;
    private final Authority authority;
    private volatile Loaded loaded;
    private String lastTriedDigest;
    private Instant nextDailyCheck = Instant.MIN;

    /** Where the server's certificate, its key and the trusted CAs are read from. */
    public record Sources(Pem certificate, Pem key, Pem trusted) {
        public Loaded load() throws GeneralSecurityException, IOException {
            List<X509Certificate> authorities = trusted.certificates();
            return new Loaded(Identity.read(certificate, key), authorities, Certificates.trustManager(authorities));
        }

        private String digest() {
            return Digest.of(certificate.source().get()
                    + key.source().get()
                    + trusted.source().get());
        }
    }

    /** The certificates that were read from the sources. */
    public record Loaded(Identity identity, List<X509Certificate> authorities, X509TrustManager trust) {
        public List<String> warnings(Instant now) {
            List<String> warnings = new ArrayList<>();
            Certificates.expiryWarning("The server's certificate", identity.certificate(), now)
                    .ifPresent(warnings::add);
            for (X509Certificate authority : authorities) {
                String description = "The CA \"" + Certificates.name(authority) + "\"";
                Certificates.expiryWarning(description, authority, now).ifPresent(warnings::add);
            }
            return warnings;
        }
    }

    /** Fails unless the files are valid, so that the listener never opens without them. */
    public ServerTls(Sources sources, Authority authority) throws GeneralSecurityException, IOException {
        this.sources = sources;
        this.authority = authority;
        lastTriedDigest = sources.digest();
        loaded = publish(sources.load());
        refresh();
    }

    public Loaded loaded() {
        return loaded;
    }

    /** Reloads files that changed. Once a day, it also renews the certificate if due, and logs expiry warnings. */
    public synchronized void refresh() {
        Instant now = authority.clock().instant();
        boolean isDailyCheck = now.isAfter(nextDailyCheck);
        if (isDailyCheck) {
            nextDailyCheck = now.plus(DAILY);
            renewIfDue(now);
        }
        reloadIfChanged();
        if (isDailyCheck) {
            loaded.warnings(now).forEach(LOG::warn);
        }
    }

    @Override
    public String getName() {
        return NAME;
    }

    @Override
    public Publisher<KeyStore> getKeyStore() {
        return keyStores.asFlux();
    }

    @Override
    public Publisher<KeyStore> getTrustStore() {
        return trustStores.asFlux();
    }

    private void renewIfDue(Instant now) {
        X509Certificate certificate = loaded.identity().certificate();
        boolean isManagedHere =
                sources.certificate().name().equals(authority.serverFile().toString());
        try {
            if (isManagedHere
                    && Certificates.expiry(certificate).isBefore(now.plus(CertificateExpiry.WARNING_PERIOD))
                    && authority.canRenew(certificate)) {
                LOG.info(
                        "Renewed the server's certificate until {}.",
                        Certificates.lastDay(authority.rotateServer(List.of())));
            }
        } catch (GeneralSecurityException | IOException | Failure e) {
            LOG.warn("The server's certificate could not be renewed: {}", e.getMessage());
        }
    }

    /** A fault is logged once, and not again until the files change. */
    private void reloadIfChanged() {
        String previousDigest = lastTriedDigest;
        try {
            // This value stays if the files cannot be read.
            lastTriedDigest = "unreadable";
            lastTriedDigest = sources.digest();
            if (!lastTriedDigest.equals(previousDigest)) {
                loaded = publish(sources.load());
                nextDailyCheck = Instant.MIN;
                LOG.info(
                        "Loaded new certificates. The server's is valid until {}.",
                        Certificates.lastDay(loaded.identity().certificate()));
            }
        } catch (GeneralSecurityException | IOException | Failure e) {
            if (!lastTriedDigest.equals(previousDigest)) {
                LOG.warn("Keeping the old certificates. {}", e.getMessage());
            }
        }
    }

    private Loaded publish(Loaded next) throws GeneralSecurityException, IOException {
        trustStores.tryEmitNext(Certificates.trustStore(next.authorities())).orThrow();
        keyStores.tryEmitNext(next.identity().inMemoryKeyStore()).orThrow();
        return next;
    }
}
