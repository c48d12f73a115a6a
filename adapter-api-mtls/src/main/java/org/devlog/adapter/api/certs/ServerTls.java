package org.devlog.adapter.api.certs;

import io.micronaut.http.ssl.CertificateProvider;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.X509TrustManager;
import org.devlog.apimodel.Expiry;
import org.devlog.domain.Digest;
import org.devlog.domain.Failure;
import org.reactivestreams.Publisher;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.Sinks;

/** The listener's certificate and the CAs that it trusts. New connections get new files as soon as they are sound. */
public final class ServerTls implements CertificateProvider {
    public static final String NAME = "devlog";

    private static final Logger LOG = LoggerFactory.getLogger(ServerTls.class);
    private static final Duration REMINDER = Duration.ofDays(1);

    private final Sinks.Many<KeyStore> keyStores = Sinks.many().replay().latest();
    private final Sinks.Many<KeyStore> trustStores = Sinks.many().replay().latest();
    private final Sources sources;
    private final Authority authority;
    private volatile Loaded loaded;
    private String tried;
    private Instant nextReminder = Instant.MIN;

    /** Where they come from. */
    public record Sources(Pem certificate, Pem key, Pem trusted) {
        public Loaded load() throws GeneralSecurityException, IOException {
            List<X509Certificate> authorities = trusted.certificates();
            return new Loaded(Identity.read(certificate, key), authorities, Certificates.trusting(authorities));
        }

        private String digest() {
            return Digest.of(certificate.source().get()
                    + key.source().get()
                    + trusted.source().get());
        }
    }

    /** What is in force. */
    public record Loaded(Identity identity, List<X509Certificate> authorities, X509TrustManager trust) {
        public List<String> warnings(Instant now) {
            return Stream.concat(
                            Certificates.expiryWarning("The server's certificate", identity.certificate(), now)
                                    .stream(),
                            authorities.stream()
                                    .flatMap(
                                            one -> Certificates.expiryWarning(
                                                    "The CA \"" + Certificates.name(one) + "\"", one, now)
                                                    .stream()))
                    .toList();
        }
    }

    /** Fails unless the files are sound, so that the listener never opens without them. */
    public ServerTls(Sources sources, Authority authority) throws GeneralSecurityException, IOException {
        this.sources = sources;
        this.authority = authority;
        tried = sources.digest();
        loaded = publish(sources.load());
        check();
    }

    public Loaded loaded() {
        return loaded;
    }

    /** Renews, reloads and reminds, as each is due. */
    public synchronized void check() {
        Instant now = authority.clock().instant();
        boolean remind = now.isAfter(nextReminder);
        if (remind) {
            nextReminder = now.plus(REMINDER);
            renew(now);
        }
        reload();
        if (remind) {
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

    private void renew(Instant now) {
        X509Certificate certificate = loaded.identity().certificate();
        boolean ours = sources.certificate().name().equals(authority.server().toString());
        try {
            if (ours
                    && Certificates.expiry(certificate).isBefore(now.plus(Expiry.NOTICE))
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
    private void reload() {
        String before = tried;
        try {
            tried = "unreadable";
            tried = sources.digest();
            if (!tried.equals(before)) {
                loaded = publish(sources.load());
                nextReminder = Instant.MIN;
                LOG.info(
                        "Loaded new certificates. The server's is valid until {}.",
                        Certificates.lastDay(loaded.identity().certificate()));
            }
        } catch (GeneralSecurityException | IOException | Failure e) {
            if (!tried.equals(before)) {
                LOG.warn("Keeping the old certificates. {}", e.getMessage());
            }
        }
    }

    private Loaded publish(Loaded fresh) throws GeneralSecurityException, IOException {
        trustStores.tryEmitNext(Certificates.trustStore(fresh.authorities())).orThrow();
        keyStores.tryEmitNext(fresh.identity().inMemory()).orThrow();
        return fresh;
    }
}
