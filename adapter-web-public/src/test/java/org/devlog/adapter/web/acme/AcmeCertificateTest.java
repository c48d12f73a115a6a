package org.devlog.adapter.web.acme;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.devlog.adapter.web.TestCertificates;
import org.devlog.application.https.CertificateStore;
import org.devlog.application.testing.TestClock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** When a certificate is ordered. The certificate authority here fails every order. */
class AcmeCertificateTest {
    private final TestClock clock = new TestClock();
    private final MemoryStore store = new MemoryStore();
    private final AtomicInteger orders = new AtomicInteger();
    private HttpServer authority;

    @BeforeEach
    void start() throws Exception {
        authority = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        authority.createContext("/", exchange -> {
            orders.incrementAndGet();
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
        String directory = "http://127.0.0.1:" + authority.getAddress().getPort();
        return new AcmeCertificate(
                new AcmeSettings("blog.example", 80, directory, Optional.empty(), Optional.empty()), store, clock);
    }

    @Test
    void aCertificateIsRenewedInTheLastThirdOfItsLifetimeAndKeptIfThatFails() throws IOException {
        AcmeCertificate certificate = newInstance();
        clock.advance(Duration.ofDays(59));
        certificate.renewIfDue();
        assertThat(orders).hasValue(0);
        assertThat(certificate.state()).isEqualTo("The certificate for blog.example is valid until 2025-08-30.");

        clock.advance(Duration.ofDays(2));
        certificate.renewIfDue();
        assertThat(orders).hasValue(1);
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
        assertThat(orders).hasValue(1);
        newInstance().renewIfDue();
        assertThat(orders).hasValue(2);
    }

    @Test
    void onlyTheTokenOfTheLatestChallengeGetsItsAnswer() {
        store.saveChallengeAnswer("token.proof");
        assertThat(newInstance().challengeAnswer("token")).contains("token.proof");
        assertThat(newInstance().challengeAnswer("tok")).isEmpty();
    }

    private static final class MemoryStore implements CertificateStore {
        private Optional<String> certificate = Optional.empty();
        private Optional<String> attempts = Optional.empty();
        private Optional<String> challengeAnswer = Optional.empty();

        @Override
        public Optional<String> certificate() {
            return certificate;
        }

        @Override
        public void saveCertificate(String keyAndChain) {
            certificate = Optional.of(keyAndChain);
        }

        @Override
        public Optional<String> attempts() {
            return attempts;
        }

        @Override
        public boolean replaceAttempts(Optional<String> expected, String replacement) {
            if (!attempts.equals(expected)) {
                return false;
            }
            saveAttempts(replacement);
            return true;
        }

        @Override
        public void saveAttempts(String replacement) {
            attempts = Optional.of(replacement);
        }

        @Override
        public Optional<String> challengeAnswer() {
            return challengeAnswer;
        }

        @Override
        public void saveChallengeAnswer(String answer) {
            challengeAnswer = Optional.of(answer);
        }

        @Override
        public String accountKeys(Supplier<String> newKeys) {
            return newKeys.get();
        }
    }
}
