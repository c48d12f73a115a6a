package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.devlog.adapter.api.certs.Certificates;
import org.devlog.application.testing.FreePorts;
import org.devlog.application.testing.Http;
import org.devlog.application.testing.Services;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Devlog serves HTTPS itself, with certificates from a real ACME authority. */
@Tag(Services.TAG)
class HttpsTest {
    private final int httpsPort = FreePorts.free();

    @TempDir
    Path folder;

    private static void awaitState(Blog blog, String words) {
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(
                        () -> assertThat(blog.site.get("/health/https").text()).contains(words));
    }

    private static Http reader(Pebble pebble, int port, HttpClient.Version version) throws Exception {
        return new Http(
                HttpClient.newBuilder()
                        .version(version)
                        .sslContext(pebble.readersTrust())
                        .build(),
                "https://localhost:" + port);
    }

    private static Certificate servedCertificate(Http reader) throws Exception {
        HttpResponse<?> answer = reader.client()
                .send(
                        HttpRequest.newBuilder(URI.create(reader.base())).build(),
                        HttpResponse.BodyHandlers.discarding());
        assertThat(answer.version()).isEqualTo(reader.client().version());
        return answer.sslSession().orElseThrow().getPeerCertificates()[0];
    }

    @Test
    void issuesServesRenewsAndKeepsTheOldCertificateWhenThatFails() throws Exception {
        try (Blog blog = new Blog(folder.resolve("blog"));
                Pebble pebble = new Pebble(folder.resolve("pebble"), blog.port)) {
            pebble.configure(blog, httpsPort).start();
            byte[] video = new byte[3 << 20];
            new Random(1).nextBytes(video);
            blog.file("in/a.mp4", video);
            blog.ok("publish", blog.file("in/hello.md", "# Hello\n\n[A video](a.mp4)"));
            awaitState(blog, "is valid until");
            assertThat(blog.site.get("/blog/hello?a=1").expect(301).header("Location"))
                    .isEqualTo("https://localhost:" + httpsPort + "/blog/hello?a=1");
            blog.site.get("/health/ready").expect(200);
            blog.site.get("/.well-known/acme-challenge/other").expect(404);
            for (HttpClient.Version version : HttpClient.Version.values()) {
                assertEveryKindOfRequestWorks(blog, reader(pebble, httpsPort, version), video);
            }
            assertThatThrownBy(() -> reader(pebble, blog.mtlsPort, HttpClient.Version.HTTP_1_1)
                            .get("/api/posts"))
                    .isInstanceOf(UncheckedIOException.class);
            assertThat(blog.ok("doctor").out()).contains("HTTPS: The certificate for localhost is valid");
            blog.ok("backup", blog.folder.resolve("b.db"));
            assertThat(Files.readString(blog.folder.resolve("b.db"), ISO_8859_1))
                    .contains("Hello")
                    .doesNotContain("PRIVATE KEY", "acme-account");

            Certificate first = renewOnRequest(blog, pebble);
            Duration lifetime = Duration.between(Instant.now(), Certificates.expiry((X509Certificate) first));
            blog.advance(lifetime.multipliedBy(7).dividedBy(10));
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> !servedCertificate(reader(pebble, httpsPort, HttpClient.Version.HTTP_2))
                            .equals(first));

            Http later = reader(pebble, httpsPort, HttpClient.Version.HTTP_2);
            pebble.close();
            blog.advance(lifetime.multipliedBy(4).dividedBy(10));
            awaitState(blog, "cannot be reached");
            later.get("/blog/hello").expect(200);
            assertThat(blog.log()).containsOnlyOnce("The last order failed").doesNotContain("\tat ");
        }
    }

    private Certificate renewOnRequest(Blog blog, Pebble pebble) throws Exception {
        Certificate before = servedCertificate(reader(pebble, httpsPort, HttpClient.Version.HTTP_2));
        assertThat(blog.run("certs", "renew", "laptop").expect(1).err()).contains("names: localhost", "invite");
        assertThat(blog.ok("certs", "renew").out()).contains("for localhost is valid until", "It is new");
        return await().atMost(Duration.ofSeconds(30))
                .until(
                        () -> servedCertificate(reader(pebble, httpsPort, HttpClient.Version.HTTP_2)),
                        served -> !served.equals(before));
    }

    private static void assertEveryKindOfRequestWorks(Blog blog, Http reader, byte[] video) throws Exception {
        servedCertificate(reader);
        Http.Got page = reader.get("/blog/hello").expect(200);
        double hits = blog.metric("devlog_cache_hits_total");
        assertThat(reader.get("/blog/hello").bytes()).isEqualTo(page.bytes());
        reader.get("/blog/hello", "If-None-Match", page.header("ETag")).expect(304);
        assertThat(blog.metric("devlog_cache_hits_total")).isEqualTo(hits + 2);
        assertThat(page.header("Strict-Transport-Security")).isNotNull();

        String file = page.html().selectFirst(".prose a").attr("href");
        assertThat(reader.get(file).bytes()).isEqualTo(video);
        assertThat(reader.get(file, "Range", "bytes=5-9").expect(206).bytes())
                .isEqualTo(Arrays.copyOfRange(video, 5, 10));
        assertThat(reader.send("HEAD", "/blog/hello", HttpRequest.BodyPublishers.noBody())
                        .header("Content-Length"))
                .isEqualTo(String.valueOf(page.bytes().length));
        reader.get("/nothing").expect(404);
        reader.get("/" + "a".repeat(9_000)).expect(414);
        reader.json("POST", "/api/posts", "{'title':'No'}").expect(405);
    }

    @Test
    void aFurtherNameRedirectsAndOneWithWrongDnsCostsTheBlogNothing() throws Exception {
        try (Blog blog = new Blog(folder.resolve("blog"));
                Pebble pebble = new Pebble(folder.resolve("pebble"), blog.port)) {
            pebble.breakDnsOf("wrong.blog.test");
            pebble.configure(blog, httpsPort)
                    .with("DEVLOG_REDIRECT_HOSTS", "wrong.blog.test,www.blog.test")
                    .start();
            awaitState(blog, "for localhost is valid");
            awaitState(blog, "for www.blog.test is valid");
            awaitState(blog, "no certificate for wrong.blog.test yet. The last order failed.");

            for (HttpClient.Version version : HttpClient.Version.values()) {
                servedCertificate(reader(pebble, httpsPort, version));
                reader(pebble, httpsPort, version).get("/").expect(200);
            }
            assertThat(answerAt("WWW.blog.test", "/?page=1", pebble))
                    .startsWith("HTTP/1.1 301")
                    .contains("location: https://localhost:" + httpsPort + "/?page=1\r\n");
            assertThat(blog.ok("doctor").out())
                    .containsPattern("ok +HTTPS: The certificate for www.blog.test")
                    .containsPattern("warn +HTTPS: There is no certificate for wrong.blog.test");
            assertThat(blog.metric("devlog_certificate_expiry_timestamp_seconds{kind=\"https\",name=\"www.blog.test\""))
                    .isGreaterThan(Instant.now().getEpochSecond());
            assertThat(blog.run("certs", "renew", "wrong.blog.test").expect(1).err())
                    .contains("wrong.blog.test", "A and AAAA", "goes on with the renewal");
            assertThat(blog.log())
                    .contains("ERROR There is no certificate for wrong.blog.test")
                    .doesNotContain("\tat ");
        }
    }

    /** Asks as a browser does: it offers HTTP/2, and checks that the certificate is for the name. */
    private String answerAt(String name, String path, Pebble pebble) throws Exception {
        try (Socket tcp = new Socket("127.0.0.1", httpsPort);
                SSLSocket tls =
                        (SSLSocket) pebble.readersTrust().getSocketFactory().createSocket(tcp, name, httpsPort, true)) {
            SSLParameters parameters = tls.getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            parameters.setApplicationProtocols(new String[] {"h2", "http/1.1"});
            tls.setSSLParameters(parameters);
            tls.setSoTimeout(20_000);
            // The long header makes the request arrive in several reads.
            String request =
                    "GET " + path + " HTTP/1.1\r\nHost: " + name + "\r\nCookie: " + "a".repeat(7_000) + "\r\n\r\n";
            tls.getOutputStream().write(request.getBytes(ISO_8859_1));
            return new String(tls.getInputStream().readAllBytes(), ISO_8859_1);
        }
    }

    @Test
    void oneInstanceAnswersTheChallengeOfAnotherAndTakesItsCertificate() throws Exception {
        try (Blog answering = new Blog(folder.resolve("reached"));
                Blog ordering = new Blog(folder.resolve("ordering"));
                Pebble pebble = new Pebble(folder.resolve("pebble"), answering.port)) {
            pebble.configure(answering, httpsPort).with("DEVLOG_ACME_CA", "").start();
            awaitState(answering, "DEVLOG_ACME_CA");
            int otherPort = FreePorts.free();
            pebble.configure(ordering, otherPort)
                    .with("DEVLOG_DATA", answering.folder.resolve("data"))
                    .start();
            awaitState(answering, "is valid until");
            assertThat(servedCertificate(reader(pebble, httpsPort, HttpClient.Version.HTTP_2)))
                    .isEqualTo(servedCertificate(reader(pebble, otherPort, HttpClient.Version.HTTP_2)));
        }
    }

    @Test
    void setupWritesTheSettingsAndExplainsAClosedPort() throws Exception {
        try (Blog blog = new Blog(folder.resolve("blog"));
                Pebble pebble = new Pebble(folder.resolve("pebble"), FreePorts.free())) {
            Path file = blog.file("devlog.env", "# Mine\nDEVLOG_TITLE=\"Two words\"\nPORT=4000\n");
            Path systemctl = blog.file(
                    "bin/systemctl",
                    "#!/bin/sh\ncd \"${0%/*}\"; echo \"$@\" >>calls; [ \"$1\" != is-active ] || grep -q restart calls\n");
            assertThat(systemctl.toFile().setExecutable(true)).isTrue();
            pebble.configure(blog, httpsPort)
                    .with("DEVLOG_BIND", "127.0.0.1")
                    .with("PATH", systemctl.getParent() + ":" + System.getenv("PATH"));
            assertThat(blog.run("setup", "http://localhost", "--settings", file)
                            .expect(1)
                            .err())
                    .contains("https://");

            CompletableFuture<Blog.Ran> setup = CompletableFuture.supplyAsync(() -> blog.run(
                    "setup", "https://localhost:" + httpsPort, "--settings", file, "--redirect", "www.blog.test"));
            await().ignoreExceptions()
                    .until(() -> Files.readString(systemctl.resolveSibling("calls"))
                            .contains("enable devlog\nrestart devlog"));
            blog.start();
            assertThat(setup.join().expect(1).err()).contains("cannot reach localhost on port 80", "The next is at");
            assertThat(file)
                    .content()
                    .startsWith("# Mine\nDEVLOG_TITLE=\"Two words\"\n")
                    .contains("DEVLOG_HTTPS=auto", "DEVLOG_REDIRECT_HOSTS=www.blog.test", "\nPORT=" + blog.port)
                    .doesNotContain("PORT=4000");
            assertThat(blog.run("doctor").expect(1).out()).contains("on port 80");
        }
    }
}
