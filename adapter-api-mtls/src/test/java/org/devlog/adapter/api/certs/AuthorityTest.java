package org.devlog.adapter.api.certs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;
import org.devlog.adapter.api.certs.Certificates.Access;
import org.devlog.application.testing.TestClock;
import org.devlog.domain.Failure;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuthorityTest {
    @TempDir
    Path folder;

    private final TestClock clock = new TestClock();
    private Authority authority;

    @BeforeEach
    void create() throws Exception {
        authority = new Authority(folder, clock);
        authority.create(List.of("blog.example"));
    }

    private X509Certificate serverCertificate() {
        return Pem.of(authority.serverFile()).certificates().get(0);
    }

    @Test
    void anExistingCaIsNeverOverwritten() {
        assertThatThrownBy(() -> authority.create(List.of())).isInstanceOf(Failure.Conflict.class);
    }

    @Test
    void aHostIsAddedOnlyIfTheServersCertificateLacksIt() throws Exception {
        X509Certificate first = serverCertificate();
        authority.addServerHost("BLOG.example");
        authority.addServerHost("[::1]");
        assertThat(serverCertificate()).isEqualTo(first);
        authority.addServerHost("new.example");
        assertThat(Certificates.hosts(serverCertificate()))
                .containsExactly("new.example", "blog.example", "localhost", "127.0.0.1", "0:0:0:0:0:0:0:1");
    }

    @Test
    void aUrlIsNotAHost() {
        assertThatThrownBy(() -> authority.rotateServer(List.of("https://blog.example")))
                .hasMessageContaining("without a scheme");
    }

    @Test
    void theNewestCertificateOfANameDecidesItsAccess() throws Exception {
        authority.issue("laptop", 1, Access.AUTHOR);
        clock.advance(Duration.ofMinutes(1));
        authority.invite("laptop", 1, Access.READER);
        assertThat(authority.accessOf("laptop")).isEqualTo(Access.READER);
        assertThat(authority.accessOf("unknown")).isEqualTo(Access.AUTHOR);
    }

    @Test
    void theOldCaSignsTheServersCertificateUntilItIsRetired() throws Exception {
        assertThatThrownBy(authority::finishReplacement).hasMessageContaining("Only one CA");
        authority.beginReplacement();
        assertThatThrownBy(authority::beginReplacement).hasMessageContaining("Two CAs");
        X509Certificate newCa =
                Pem.of(authority.trustedCasFile()).certificates().get(0);
        assertThat(Certificates.isSignedBy(authority.issue("laptop", 1, Access.AUTHOR), newCa))
                .isTrue();
        assertThat(Certificates.isSignedBy(authority.rotateServer(List.of()), newCa))
                .isFalse();

        authority.finishReplacement();
        assertThat(Certificates.isSignedBy(serverCertificate(), newCa)).isTrue();
        assertThat(Pem.of(authority.trustedCasFile()).certificates()).containsExactly(newCa);
    }

    @Test
    void issuingNeedsTheRightKeyOfTheCa() throws IOException {
        Files.delete(authority.keyFile("ca"));
        assertThatThrownBy(() -> authority.issue("laptop", 1, Access.AUTHOR))
                .hasMessageContaining("where the CA's key is kept");
        Files.copy(authority.keyFile("client"), authority.keyFile("ca"));
        assertThatThrownBy(() -> authority.issue("laptop", 1, Access.AUTHOR))
                .hasMessageContaining("is not the key of a CA");
    }
}
