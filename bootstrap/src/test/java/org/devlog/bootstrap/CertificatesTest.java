package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import org.devlog.adapter.api.certs.CertificateSigner;
import org.devlog.adapter.api.certs.Certificates;
import org.devlog.adapter.api.certs.Identity;
import org.devlog.adapter.api.certs.Pem;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Issuing, revoking and replacing certificates with the commands, while the server runs. */
class CertificatesTest {
    @TempDir
    Path folder;

    /** Returns a client that trusts the server and presents this certificate, or none if it is null. */
    private static Http clientWith(Blog blog, Identity identity) throws Exception {
        KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
        keys.init(identity == null ? null : identity.inMemoryKeyStore(), Identity.IN_MEMORY_PASSWORD.toCharArray());
        TrustManager trust = Certificates.trustManager(
                Pem.of(blog.folder.resolve("certs/ca.pem")).certificates());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), new TrustManager[] {trust}, null);
        return Http.of(blog.api.base(), tls);
    }

    private void openssl(String arguments) throws IOException {
        Process process = new ProcessBuilder(("openssl " + arguments).split(" "))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
    }

    /** adapter-api-mtls tests every kind of bad certificate. This shows that the whole server refuses them too. */
    @Test
    void aFirstStartKeepsItsKeysPrivateAndRefusesStrangersWithoutAStackTrace() throws Exception {
        try (Blog blog = new Blog(folder).start()) {
            CertificateSigner signer = CertificateSigner.forDays(Clock.systemUTC(), 1);
            List<Http> strangers = List.of(
                    clientWith(blog, null),
                    clientWith(blog, signer.client(signer.authority(), "other", Certificates.Access.AUTHOR)),
                    Http.of("http://localhost:" + blog.mtlsPort, null));
            for (Http stranger : strangers) {
                assertThatThrownBy(() -> stranger.get("/api/posts")).isInstanceOf(UncheckedIOException.class);
            }
            assertThat(blog.log()).doesNotContain("\tat ");

            try (Stream<Path> files = Files.list(folder.resolve("certs"))) {
                List<Path> keys = files.filter(
                                file -> file.toString().endsWith("key.pem") || file.endsWith("server.pem"))
                        .toList();
                assertThat(keys).hasSize(3);
                for (Path key : keys) {
                    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(key)))
                            .isEqualTo("rw-------");
                }
            }
        }
    }

    @Test
    void revokingRotatingAndReplacingTheCaNeedNoRestart() throws Exception {
        try (Blog blog = new Blog(folder).start()) {
            blog.ok("certs", "issue", "laptop", "--days", 10);
            Http laptop = blog.apiAs("laptop");
            laptop.json("POST", "/api/posts", "{'title':'A','content':''}").expect(201);
            assertThat(blog.log()).contains("POST /api/posts 201 by laptop");
            assertThat(blog.with("DEVLOG_CLIENT", "laptop").ok("list").err())
                    .contains("Your client certificate expires on");
            assertThat(blog.with("DEVLOG_CLIENT", "client").ok("doctor").out()).contains("\"laptop\" expires on");
            assertThat(blog.metric("devlog_certificate_expiry_timestamp_seconds{kind=\"client\",name=\"laptop\""))
                    .isGreaterThan(Instant.now().getEpochSecond());
            Files.delete(folder.resolve("certs/laptop-cert.pem"));
            blog.ok("certs", "revoke", "laptop");
            await().untilAsserted(() ->
                    assertThat(laptop.get("/api/posts").expect(403).text()).contains("revoked"));
            blog.ok("certs", "issue", "laptop");
            blog.apiAs("laptop").get("/api/posts").expect(200);
            assertThat(blog.ok("certs", "list").out())
                    .containsPattern("laptop +author .* revoked")
                    .containsPattern("laptop +author .* valid");

            blog.ok("certs", "rotate", "--host", "blog.example");
            await().until(() -> servedHosts(blog).contains("blog.example"));

            Http oldClient = blog.apiAs("client");
            oldClient.get("/api/posts").expect(200);
            Blog invited = new Blog(folder.resolve("invited"));
            invited.settings.clear();
            invited.with("HOME", invited.folder)
                    .type(blog.ok("invite", "invited").out(), false, "login")
                    .expect(0);
            blog.ok("certs", "rotate", "--ca");
            blog.ok("certs", "issue", "renewed");
            await().ignoreExceptions()
                    .until(() -> blog.apiAs("renewed").get("/api/posts").status() == 200);
            Http.of(oldClient.base(), oldClient.client().sslContext())
                    .get("/api/posts")
                    .expect(200);
            assertThat(blog.ok("certs", "rotate", "--retire-ca").err())
                    .contains("laptop has no certificate", "devlog certs issue laptop", "devlog invite invited")
                    .doesNotContain("renewed");
            await().untilAsserted(() ->
                    assertThat(oldClient.get("/api/posts").expect(403).text()).contains("no longer trusted"));
            assertThat(blog.run("list").expect(1).err()).contains("wrong CA").hasLineCount(1);
            assertThat(invited.run("list").expect(1).err()).contains("has a new CA, get a new invitation");
            blog.with("DEVLOG_CLIENT", "renewed").ok("list");
        }
    }

    /** Each call is a new handshake, which must not fail while the certificate is being replaced. */
    private static List<String> servedHosts(Blog blog) throws Exception {
        try (SSLSocket socket =
                (SSLSocket) blog.tlsAs("client").getSocketFactory().createSocket("localhost", blog.mtlsPort)) {
            socket.startHandshake();
            return Certificates.hosts((X509Certificate) socket.getSession().getPeerCertificates()[0]);
        }
    }

    @Test
    void certificatesMadeWithOpensslWork() throws Exception {
        Files.createDirectory(folder.resolve("certs"));
        openssl("req -x509 -newkey rsa:2048 -nodes -subj /CN=Mine -days 400 -keyout ca.key -out certs/ca.pem");
        for (String name : List.of("localhost", "client")) {
            openssl("req -newkey rsa:2048 -nodes -subj /CN=%s -keyout %1$s.key -out %1$s.csr".formatted(name));
            openssl(
                    "x509 -req -days 20 -CA certs/ca.pem -CAkey ca.key -CAcreateserial -in %s.csr -out certs/%1$s-cert.pem"
                            .formatted(name));
        }
        openssl("rsa -traditional -in client.key -out certs/client-key.pem");
        openssl("rsa -traditional -in localhost.key -out pkcs1.key");
        try (Blog blog = new Blog(folder)
                .with("SSL_CERTFILE", folder.resolve("certs/localhost-cert.pem"))
                .with("SSL_CACERTFILE_CONTENT", Files.readString(folder.resolve("certs/ca.pem")))) {
            assertThat(blog.with("SSL_KEYFILE", folder.resolve("client.key"))
                            .run("serve")
                            .expect(1)
                            .err())
                    .contains("SSL_KEYFILE", "does not match")
                    .hasLineCount(1);
            assertThat(blog.run("list").expect(1).err()).contains("not running");
            for (String key : List.of("pkcs1.key", "localhost.key")) {
                blog.with("SSL_KEYFILE", folder.resolve(key)).start();
                assertThat(blog.ok("list").err()).contains("The server's certificate expires on");
                assertThat(blog.log()).contains("WARN The server's certificate expires on");
                blog.close();
            }
        }
    }
}
