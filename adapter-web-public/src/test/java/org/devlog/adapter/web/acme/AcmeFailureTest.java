package org.devlog.adapter.web.acme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URL;
import java.security.cert.CertificateException;
import java.security.cert.CertificateNotYetValidException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.devlog.application.testing.TestClock;
import org.junit.jupiter.api.Test;
import org.shredzone.acme4j.Problem;
import org.shredzone.acme4j.exception.AcmeNetworkException;
import org.shredzone.acme4j.exception.AcmeServerException;
import org.shredzone.acme4j.toolbox.JSON;

/** The failures that Pebble, the test certificate authority, cannot produce. */
class AcmeFailureTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");

    private final AcmeSettings settings = new AcmeSettings(
            "blog.example", 80, "https://authority.example", Optional.empty(), Optional.empty(), true, Duration.ZERO);

    private String explain(Exception failure) {
        return AcmeFailure.explain(failure, settings, new Answers(new TestClock()));
    }

    @Test
    void wrongDnsIsExplainedInOneLine() throws IOException {
        Problem problem = new Problem(
                JSON.parse("{\"type\": \"urn:ietf:params:acme:error:dns\", \"detail\": \"Its\\nwords\"}"),
                new URL("https://authority.example"));
        assertThat(explain(new AcmeServerException(problem))).contains("cannot find blog.example", "Its words");
    }

    @Test
    void eachFaultOfTheConnectionHasItsOwnCause() {
        assertThat(explain(new AcmeNetworkException(new ConnectException()))).contains("cannot be reached");
        assertThat(explain(new AcmeNetworkException(new SSLException(new CertificateException()))))
                .contains("DEVLOG_ACME_CA");
        assertThat(explain(new AcmeNetworkException(new SSLException(new CertificateNotYetValidException()))))
                .contains("this server's clock");
        assertThat(explain(new AcmeNetworkException(new SSLException("Connection reset"))))
                .contains("no complete answer", "Connection reset");
    }

    @Test
    void eachWaitDoubles() {
        assertThat(Stream.iterate(Attempts.NONE, last -> last.afterFailure("Failed", Optional.empty(), NOW))
                        .skip(1)
                        .limit(9)
                        .map(attempts -> Duration.between(NOW, attempts.next()).toMinutes()))
                .containsExactly(2L, 4L, 8L, 16L, 32L, 64L, 128L, 240L, 240L);
    }
}
