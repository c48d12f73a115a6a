package org.devlog.adapter.api.access;

import io.micronaut.context.annotation.Replaces;
import io.micronaut.http.HttpRequest;
import io.micronaut.security.authentication.Authentication;
import io.micronaut.security.x509.X509AuthenticationFetcher;
import io.micronaut.security.x509.X509Configuration;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.api.certs.Certificates;
import org.devlog.adapter.api.certs.Revocations;
import org.devlog.adapter.api.certs.ServerTls;
import org.devlog.adapter.api.console.ConsolePages;
import org.devlog.adapter.api.signin.Sessions;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

/**
 * Checks the client's certificate on every request. The TLS handshake is not enough: while a connection stays open, the
 * certificate can expire or be revoked, and its CA can be retired.
 */
@Singleton
@Replaces(X509AuthenticationFetcher.class)
final class CertificateAuthentication extends X509AuthenticationFetcher {

    /** This attribute of a request says why its certificate was refused. */
    static final String REFUSAL = "devlog.refusal";

    private static final Set<String> READING_METHODS = Set.of("GET", "HEAD");

    private final ServerTls tls;
    private final Revocations revocations;
    private final Clock clock;
    private final Sessions sessions;
    private final ExecutorService threads;

    CertificateAuthentication(
            X509Configuration configuration,
            ServerTls tls,
            Revocations revocations,
            Clock clock,
            Sessions sessions,
            @Named(AuthorListener.THREADS) ExecutorService threads) {
        super(configuration);
        this.tls = tls;
        this.revocations = revocations;
        this.clock = clock;
        this.sessions = sessions;
        this.threads = threads;
    }

    /** In the console the cookie is checked as well. That reads the database, so it is done off the event loop. */
    @Override
    public Publisher<Authentication> fetchAuthentication(HttpRequest<?> request) {
        Mono<Authentication> certificate = Mono.from(super.fetchAuthentication(request));
        if (!ConsolePages.isConsolePath(request)) {
            return certificate;
        }
        return certificate.flatMap(client -> Mono.fromFuture(
                () -> CompletableFuture.supplyAsync(() -> sessions.authenticate(client, request), threads)));
    }

    @Override
    protected Optional<Authentication> createAuthentication(HttpRequest<?> request) {
        X509Certificate[] chain =
                request.getSslSession().map(CertificateAuthentication::chain).orElse(new X509Certificate[0]);
        if (chain.length == 0) {
            return Optional.empty();
        }
        X509Certificate certificate = chain[0];
        String name = Certificates.name(certificate);
        Certificates.Access access = Certificates.accessOf(certificate);
        Optional<String> reason = reasonToRefuse(chain, request);
        if (reason.isPresent()) {
            request.setAttribute(REFUSAL, "The certificate \"" + name + "\" " + reason.get() + ".");
            return Optional.empty();
        }
        List<String> roles = access == Certificates.Access.BROWSER
                ? List.of(Roles.CERTIFICATE)
                : List.of(Roles.CERTIFICATE, Roles.AUTHOR);
        return Optional.of(Authentication.build(name, roles, Map.of(Sessions.KEY_ID, Certificates.keyId(certificate))));
    }

    /** The reason continues a sentence that starts with the certificate's name. */
    private Optional<String> reasonToRefuse(X509Certificate[] chain, HttpRequest<?> request) {
        if (revocations.contains(chain[0])) {
            return Optional.of("has been revoked");
        }
        if (Certificates.expiry(chain[0]).isBefore(clock.instant())) {
            return Optional.of("expired on " + Certificates.lastDay(chain[0]));
        }
        if (!isTrusted(chain)) {
            return Optional.of("is from a CA that is no longer trusted");
        }
        if (Certificates.accessOf(chain[0]) == Certificates.Access.READER && !isReadOutsideConsole(request)) {
            return Optional.of("is read-only");
        }
        return Optional.empty();
    }

    private boolean isTrusted(X509Certificate[] chain) {
        try {
            tls.loaded()
                    .trust()
                    .checkClientTrusted(chain, chain[0].getPublicKey().getAlgorithm());
            return true;
        } catch (CertificateException e) {
            return false;
        }
    }

    private static boolean isReadOutsideConsole(HttpRequest<?> request) {
        return READING_METHODS.contains(request.getMethodName()) && !ConsolePages.isConsolePath(request);
    }

    private static X509Certificate[] chain(SSLSession session) {
        try {
            return Arrays.stream(session.getPeerCertificates())
                    .map(X509Certificate.class::cast)
                    .toArray(X509Certificate[]::new);
        } catch (SSLPeerUnverifiedException noCertificate) {
            return new X509Certificate[0];
        }
    }
}
