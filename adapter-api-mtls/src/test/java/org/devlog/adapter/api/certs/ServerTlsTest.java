package org.devlog.adapter.api.certs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;
import org.devlog.application.testing.TestClock;
import org.devlog.domain.Failure;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTlsTest {
    @TempDir
    Path folder;

    private final TestClock clock = new TestClock();
    private Authority authority;
    private ServerTls tls;

    @BeforeEach
    void start() throws Exception {
        authority = new Authority(folder, clock);
        authority.create(List.of("blog.example", "192.0.2.7"));
        tls = new ServerTls(
                new ServerTls.Sources(
                        Pem.of(authority.serverFile()),
                        Pem.of(authority.serverFile()),
                        Pem.of(authority.trustedCasFile())),
                authority);
    }

    private X509Certificate certificateAfterCheck() {
        tls.refresh();
        return tls.loaded().identity().certificate();
    }

    @Test
    void renewsItselfForTheSameHostsBeforeItExpires() throws Exception {
        X509Certificate first = certificateAfterCheck();
        clock.advance(Duration.ofDays(330));
        assertThat(certificateAfterCheck()).isEqualTo(first);
        clock.advance(Duration.ofDays(10));
        assertThat(certificateAfterCheck().getNotAfter()).isAfter(first.getNotAfter());
        assertThat(Certificates.hosts(certificateAfterCheck()))
                .isEqualTo(Certificates.hosts(first))
                .contains("blog.example", "192.0.2.7", "localhost");
    }

    @Test
    void withoutTheKeyOfTheCaItRunsAndWarns() throws IOException {
        X509Certificate first = certificateAfterCheck();
        Files.delete(authority.keyFile("ca"));
        clock.advance(Duration.ofDays(340));
        assertThat(certificateAfterCheck()).isEqualTo(first);
        assertThat(tls.loaded().warnings(clock.instant()))
                .containsExactly("The server's certificate expires on 2026-06-01.");
    }

    @Test
    void keepsTheOldPairUntilTheNewOneIsValid() throws Exception {
        X509Certificate first = certificateAfterCheck();
        Files.writeString(
                authority.serverFile(), Files.readString(authority.keyFile("client")) + Pem.write(List.of(first)));
        assertThat(certificateAfterCheck()).isEqualTo(first);
        Files.delete(authority.serverFile());
        assertThat(certificateAfterCheck()).isEqualTo(first);
        X509Certificate second = authority.rotateServer(List.of("other.example"));
        assertThat(certificateAfterCheck()).isEqualTo(second);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ca", "CA", "ca-old", "server", "../up", "a b", ""})
    void aClientsNameCannotOverwriteOtherFiles(String name) {
        assertThatThrownBy(() -> authority.issue(name, 1, Certificates.Access.AUTHOR))
                .isInstanceOf(Failure.Invalid.class);
    }

    /** Only root can set this up. For anyone else the folder is their own already. */
    @Test
    void whatRootWritesBelongsToTheFoldersOwner() throws Exception {
        if (System.getProperty("user.name").equals("root")) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
        }
        new Revocations(authority).add(List.of(authority.issue("laptop", 1, Certificates.Access.AUTHOR)));
        assertThat(List.of(Files.getOwner(folder.resolve("revoked.txt")), Files.getOwner(authority.keyFile("laptop"))))
                .containsOnly(Files.getOwner(folder));
    }
}
