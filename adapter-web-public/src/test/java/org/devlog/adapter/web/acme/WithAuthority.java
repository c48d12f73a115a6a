package org.devlog.adapter.web.acme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.devlog.adapter.web.acme.AuthorityProxy.Answer;
import org.devlog.application.testing.Services;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;

/** Gives a test class one Pebble, and each of its tests an empty database. */
@Tag(Services.TAG)
abstract class WithAuthority {
    static TestAuthority authority;

    @BeforeAll
    static void startAuthority(@TempDir Path folder) throws Exception {
        authority = new TestAuthority(folder);
    }

    @AfterAll
    static void stopAuthority() {
        authority.close();
    }

    @BeforeEach
    void reset() {
        authority.reset();
    }

    static Answer unavailable() {
        return new Answer(503, Map.of(), "Down for maintenance");
    }

    /** Shows that an instance asks nothing before this time has passed, also after a restart, and then goes on. */
    static void assertWaitsFor(Duration wait, AcmeCertificate instance) throws IOException {
        int requests = authority.steps.size();
        authority.clock.advance(wait.minusSeconds(1));
        instance.renewIfDue();
        authority.newInstance().renewIfDue();
        assertThat(authority.steps).hasSize(requests);
        authority.clock.advance(Duration.ofSeconds(2));
        instance.renewIfDue();
        assertThat(authority.steps).hasSizeGreaterThan(requests);
    }
}
