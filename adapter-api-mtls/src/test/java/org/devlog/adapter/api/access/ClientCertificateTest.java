package org.devlog.adapter.api.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.devlog.adapter.api.certs.CertificateSigner;
import org.devlog.adapter.api.certs.Certificates.Access;
import org.devlog.adapter.api.certs.Identity;
import org.devlog.adapter.api.certs.Pem;
import org.devlog.adapter.api.testing.WithListener;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.Test;

/** Which client certificates get in, with real handshakes. */
class ClientCertificateTest extends WithListener {
    private static final String NEW_POST = "{'title':'In','content':''}";

    private final CertificateSigner signer = CertificateSigner.forDays(Clock.systemUTC(), 1);

    private Identity ourCa() {
        return Identity.read(Pem.of(listener.authority.trustedCasFile()), Pem.of(listener.authority.keyFile("ca")));
    }

    private void assertHandshakeFails(Http client) {
        assertThatThrownBy(() -> client.json("POST", "/api/posts", NEW_POST)).isInstanceOf(UncheckedIOException.class);
        api.get("/api/posts/in").expect(404);
    }

    @Test
    void aValidCertificateOfOurCaIsLetIn() throws Exception {
        listener.client(signer.client(ourCa(), "good", Access.AUTHOR))
                .get("/api/posts")
                .expect(200);
    }

    @Test
    void aClientWithoutACertificateOrWithoutTlsIsRefused() throws Exception {
        assertHandshakeFails(listener.client(null));
        assertHandshakeFails(Http.of("http://localhost:" + listener.port, null));
    }

    @Test
    void aCertificateThatOurCaDidNotSignIsRefused() throws Exception {
        Identity otherCa = signer.authority();
        Identity otherKeyWithOurName = new Identity(otherCa.key(), ourCa().chain());
        assertHandshakeFails(listener.client(otherCa));
        assertHandshakeFails(listener.client(signer.client(otherCa, "other", Access.AUTHOR)));
        assertHandshakeFails(listener.client(signer.client(otherKeyWithOurName, "forged", Access.AUTHOR)));
    }

    @Test
    void aServersCertificateCannotBeUsedByAClient() throws Exception {
        assertHandshakeFails(listener.client(signer.server(ourCa(), List.of("localhost"))));
    }

    @Test
    void aCertificateOutsideItsDatesIsRefused() throws Exception {
        Instant now = Instant.now();
        CertificateSigner past = new CertificateSigner(now.minusSeconds(900), now.minusSeconds(60));
        CertificateSigner future = new CertificateSigner(now.plusSeconds(600), now.plusSeconds(900));
        assertHandshakeFails(listener.client(past.client(ourCa(), "expired", Access.AUTHOR)));
        assertHandshakeFails(listener.client(future.client(ourCa(), "early", Access.AUTHOR)));
    }

    @Test
    void anOpenConnectionIsRefusedOnceItsCertificateHasExpired() throws Exception {
        Http client = listener.client(listener.authority.invite("brief", 1, Access.AUTHOR));
        client.get("/api/posts").expect(200);
        Duration pastItsEnd = Duration.ofDays(1).plusSeconds(1);
        listener.blog.clock.advance(pastItsEnd);
        Http.Got answer = client.get("/api/posts");
        // The other tests need the real time again.
        listener.blog.clock.advance(pastItsEnd.negated());
        assertThat(answer.expect(403).text()).contains("expired");
    }

    @Test
    void anOpenConnectionIsRefusedOnceItsCertificateIsRevoked() throws Exception {
        Identity lost = listener.authority.invite("lost", 1, Access.AUTHOR);
        Http client = listener.client(lost);
        client.get("/api/posts").expect(200);
        listener.revocations.add(List.of(lost.certificate()));
        assertThat(client.get("/api/posts").expect(403).at("/detail"))
                .isEqualTo("The certificate \"lost\" has been revoked.");
        client.get("/console/sign-in").expect(403);
    }

    @Test
    void aBrowsersCertificateReachesOnlyTheConsole() throws Exception {
        Http browser = listener.client("phone", Access.BROWSER);
        browser.get("/console/sign-in").expect(200);
        browser.get("/api/posts").expect(403);
        browser.get("/api/backup").expect(403);
        browser.get("/metrics").expect(403);
    }

    @Test
    void aReadOnlyCertificateCannotWriteOrOpenTheConsole() throws Exception {
        Http reader = listener.client("monitor", Access.READER);
        reader.get("/api/posts").expect(200);
        assertThat(reader.json("POST", "/api/posts", NEW_POST).expect(403).text())
                .contains("is read-only");
        reader.get("/console/sign-in").expect(403);
    }
}
