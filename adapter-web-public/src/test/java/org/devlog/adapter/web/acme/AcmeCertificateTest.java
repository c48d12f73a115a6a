package org.devlog.adapter.web.acme;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.devlog.adapter.web.TestCertificates;
import org.devlog.adapter.web.https.PublicCertificate.Keys;
import org.devlog.application.authoring.https.SharedCertificateStore;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.testing.TestClock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** When a certificate is ordered. The certificate authority here fails every order. */
class AcmeCertificateTest {
    private final TestClock clock = new TestClock();
    private final InMemoryBlog database = new InMemoryBlog();
    private final SharedCertificateStore store = new SharedCertificateStore(database, "blog.example", "authority");
    private final AtomicInteger requests = new AtomicInteger();
    private HttpServer authority;

    @BeforeEach
    void start() throws Exception {
        authority = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        authority.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(500, -1);
            exchange.close();
        });
        authority.start();
        store.saveCertificate(StoredKeys.write(TestCertificates.validFrom(clock.instant())));
    }

    @AfterEach
    void stop() {
        authority.stop(0);
    }

    private AcmeCertificate newInstance() {
        return newInstance(true);
    }

    private AcmeCertificate newInstance(boolean pollsDatabase) {
        String directory = "http://127.0.0.1:" + authority.getAddress().getPort();
        return new AcmeCertificate(
                new AcmeSettings(
                        "blog.example",
                        80,
                        directory,
                        Optional.empty(),
                        Optional.empty(),
                        pollsDatabase,
                        AcmeSettings.USUAL_TIMEOUT),
                store,
                clock);
    }

    @Test
    void aCertificateIsRenewedInTheLastThirdOfItsLifetimeAndKeptIfThatFails() throws IOException {
        AcmeCertificate certificate = newInstance();
        clock.advance(Duration.ofDays(59));
        certificate.renewIfDue();
        assertThat(requests).as("for renewal information").hasValue(1);
        assertThat(certificate.state()).isEqualTo("The certificate for blog.example is valid until 2025-08-30.");

        clock.advance(Duration.ofDays(2));
        certificate.renewIfDue();
        assertThat(requests).hasValue(3);
        assertThat(certificate.current()).isPresent();
        assertThat(certificate.state())
                .contains(AcmeCertificate.FAILED)
                .endsWith("The next is at 2025-08-01T12:02:00Z, or after a restart.");
    }

    @Test
    void afterAFailureOnlyARestartOrdersBeforeTheWaitEnds() throws IOException {
        AcmeCertificate certificate = newInstance();
        clock.advance(Duration.ofDays(61));
        certificate.renewIfDue();
        clock.advance(Duration.ofSeconds(90));
        certificate.renewIfDue();
        assertThat(requests).hasValue(2);
        newInstance().renewIfDue();
        assertThat(requests).hasValue(3);
    }

    @Test
    void onlyTheTokenOfTheLatestChallengeGetsItsAnswer() {
        store.saveChallengeAnswer("token.proof");
        assertThat(newInstance().challengeAnswer("token")).contains("token.proof");
        assertThat(newInstance().challengeAnswer("tok")).isEmpty();
    }

    @Test
    void aWaitKeepsItsLengthWhenTheClockIsSetBack() throws IOException {
        AcmeCertificate certificate = newInstance();
        clock.advance(Duration.ofDays(61));
        certificate.renewIfDue();
        clock.advance(Duration.ofDays(-30));
        certificate.renewIfDue();
        assertThat(requests).hasValue(2);
        clock.advance(Duration.ofMinutes(2));
        certificate.renewIfDue();
        assertThat(requests).hasValue(3);
    }

    @Test
    void withoutThePollTheDatabaseIsReadOnlyWhenSomethingIsDueOrSomeoneAsks() throws Exception {
        AcmeCertificate certificate = newInstance(false);
        certificate.renewIfDue();
        Keys renewed = TestCertificates.validFrom(clock.instant());
        store.saveCertificate(StoredKeys.write(renewed));
        clock.advance(Duration.ofHours(5));
        certificate.renewIfDue();
        assertThat(certificate.current().orElseThrow()).isNotEqualTo(renewed);
        assertThat(certificate.state()).contains("is valid until");
        certificate.renewIfDue();
        assertThat(certificate.current()).contains(renewed);
    }
}
