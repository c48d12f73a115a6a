package org.devlog.adapter.web.acme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shredzone.acme4j.Problem;
import org.shredzone.acme4j.exception.AcmeRateLimitedException;
import org.shredzone.acme4j.exception.AcmeServerException;
import org.shredzone.acme4j.toolbox.JSON;

/** The failures that Pebble, the test certificate authority, cannot produce. */
class AcmeFailureTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");
    private final AcmeSettings settings =
            new AcmeSettings("blog.example", 80, "https://authority.example", Optional.empty(), Optional.empty());

    private static Problem problem(String type) throws IOException {
        return new Problem(
                JSON.parse("{\"type\": \"urn:ietf:params:acme:error:" + type + "\", \"detail\": \"Its\\nwords\"}"),
                new URL("https://authority.example"));
    }

    @Test
    void wrongDnsIsExplainedAndEachWaitDoubles() throws IOException {
        AcmeFailure failure = AcmeFailure.of(new AcmeServerException(problem("dns")), settings);
        assertThat(failure.explanation()).contains("cannot find blog.example", "Its words");
        assertThat(Stream.iterate(AcmeCertificate.Attempts.NONE, last -> last.afterFailure(failure, NOW))
                        .skip(1)
                        .limit(9)
                        .map(attempts -> Duration.between(NOW, attempts.next()).toMinutes()))
                .containsExactly(2L, 4L, 8L, 16L, 32L, 64L, 128L, 240L, 240L);
    }

    @Test
    void notEvenARestartOrdersBeforeARateLimitEnds() throws IOException {
        Instant end = NOW.plus(Duration.ofDays(2));
        AcmeCertificate.Attempts attempts = AcmeCertificate.Attempts.NONE.afterFailure(
                AcmeFailure.of(new AcmeRateLimitedException(problem("rateLimited"), end, null), settings), NOW);
        assertThat(List.of(attempts.next(), attempts.nextAfterRestart())).containsOnly(end);
        assertThat(attempts.failure()).contains("rate limit");
    }
}
