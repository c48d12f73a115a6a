package org.devlog.adapter.web.https;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.SharedTestBlog;
import org.devlog.adapter.web.TestCertificates;
import org.devlog.adapter.web.cache.FastPath;
import org.devlog.adapter.web.https.PublicCertificate.Keys;
import org.devlog.application.testing.FreePorts;
import org.devlog.application.testing.Http;
import org.devlog.domain.Failure;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The HTTPS port and the plain port, with a certificate that the test makes. */
class PublicListenersTest extends SharedTestBlog {
    private final int plainPort = FreePorts.free();
    private final int httpsPort = FreePorts.free();
    private final Http plain = Http.of("http://127.0.0.1:" + plainPort, null);
    private PublicListeners listeners;
    private SSLContext tls;

    private record FixedCertificate(Optional<Keys> current) implements PublicCertificate {
        @Override
        public String state() {
            return "All is well.";
        }

        @Override
        public Optional<String> challengeAnswer(String token) {
            if (token.equals("outage")) {
                throw new Failure.Unavailable("No database.");
            }
            return token.equals("known") ? Optional.of("known.proof") : Optional.empty();
        }
    }

    @BeforeAll
    void open() throws Exception {
        Keys keys = TestCertificates.validFrom(Instant.now().minus(Duration.ofDays(1)));
        tls = trusting(keys.chain().get(1));
        listeners = new PublicListeners(
                blog.bean(FastPath.class),
                blog.bean(PublicSite.class),
                new FixedCertificate(Optional.of(keys)),
                new PublicListeners.Guards(Duration.ofMinutes(5), List::of));
        listeners.open("127.0.0.1", plainPort, httpsPort);
    }

    @AfterAll
    void close() {
        listeners.close();
    }

    private static SSLContext trusting(X509Certificate issuer) throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        store.setCertificateEntry("issuer", issuer);
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }

    private Http https(HttpClient.Version version) {
        return new Http(
                HttpClient.newBuilder().sslContext(tls).version(version).build(), "https://127.0.0.1:" + httpsPort);
    }

    @ParameterizedTest
    @EnumSource(HttpClient.Version.class)
    void aMissIsForwardedAndTheNextRequestsComeFromTheCache(HttpClient.Version version) throws Exception {
        Http https = https(version);
        String path = blog.post("# Secure\n\nWords").path();
        int hits = blog.cacheHits();
        HttpRequest request =
                HttpRequest.newBuilder(URI.create(https.base() + path)).build();
        HttpResponse<String> miss = https.client().send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(miss.version()).isEqualTo(version);
        assertThat(miss.body()).contains("<p>Words</p>");
        assertThat(blog.cacheHits()).isEqualTo(hits);

        Http.Got hit = https.get(path).expect(200);
        assertThat(hit.text()).isEqualTo(miss.body());
        assertThat(hit.header("Strict-Transport-Security")).isEqualTo("max-age=31536000");
        Http.Got notModified =
                https.get(path, "If-None-Match", hit.header("ETag")).expect(304);
        assertThat(notModified.header("ETag")).isEqualTo(hit.header("ETag"));
        assertThat(notModified.header("Content-Type")).isNull();
        assertThat(blog.cacheHits()).isEqualTo(hits + 2);
    }

    @ParameterizedTest
    @EnumSource(HttpClient.Version.class)
    void aLargePageAHeadAndA404AreForwardedWhole(HttpClient.Version version) {
        Http https = https(version);
        String path = blog.post("# Large\n\n" + "Words. ".repeat(30_000)).path();
        byte[] page = site.get(path).bytes();
        assertThat(https.get(path).expect(200).bytes()).isEqualTo(page);
        assertThat(https.json("HEAD", path, "").expect(200).header("Content-Length"))
                .isEqualTo(String.valueOf(page.length));
        https.get("/missing").expect(404);
    }

    @Test
    void thePlainPortRedirectsToTheSitesUrlButPassesHealthChecksOn() {
        assertThat(plain.get("/blog/a?b=c").expect(301).header("Location"))
                .isEqualTo("https://blog.example/blog/a?b=c");
        assertThat(plain.get("/health/ready?probe").expect(200).at("/status")).isEqualTo("ok");
        assertThat(plain.get("/health/https").expect(200).text()).isEqualTo("All is well.");
    }

    @Test
    void thePlainPortAnswersAChallenge() {
        String challenges = "/.well-known/acme-challenge/";
        assertThat(plain.get(challenges + "known").expect(200).text()).isEqualTo("known.proof");
        plain.get(challenges + "other").expect(404);
        plain.get(challenges + "outage").expect(503);
    }
}
