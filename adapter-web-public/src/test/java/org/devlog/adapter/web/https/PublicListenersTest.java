package org.devlog.adapter.web.https;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.devlog.adapter.web.TestBlog;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The HTTPS port and the plain port, with a certificate that the test makes. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PublicListenersTest {
    private final GuardedBlog server = new GuardedBlog(true, Duration.ofMinutes(5));
    private final TestBlog blog = server.blog;
    private final Http plain = Http.of("http://127.0.0.1:" + server.redirectingPort, null);

    PublicListenersTest() throws Exception {}

    @AfterAll
    void close() {
        server.close();
    }

    @ParameterizedTest
    @EnumSource(HttpClient.Version.class)
    void aMissIsRenderedAndTheNextRequestsComeFromTheCache(HttpClient.Version version) throws Exception {
        Http https = server.https(version);
        String path = blog.post("# Secure\n\nWords").path();
        int hits = blog.cacheHits();
        HttpRequest request =
                HttpRequest.newBuilder(URI.create(https.base() + path)).build();
        HttpResponse<String> miss = https.client().send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(miss.version()).isEqualTo(version);
        assertThat(miss.body()).contains("<p>Words</p>");
        assertThat(blog.cacheHits()).isEqualTo(hits);

        Http.Got hit = https.get(path).expect(200);
        assertThat(hit.text()).isEqualTo(miss.body());
        assertThat(hit.header("Strict-Transport-Security")).isEqualTo("max-age=31536000");
        Http.Got notModified =
                https.get(path, "If-None-Match", hit.header("ETag")).expect(304);
        assertThat(notModified.header("ETag")).isEqualTo(hit.header("ETag"));
        assertThat(notModified.header("Content-Type")).isNull();
        assertThat(blog.cacheHits()).isEqualTo(hits + 2);
    }

    @ParameterizedTest
    @EnumSource(HttpClient.Version.class)
    void aLargePageAHeadAndA404ArriveWhole(HttpClient.Version version) {
        Http https = server.https(version);
        String path = blog.post("# Large\n\n" + "Words. ".repeat(30_000)).path();
        byte[] page = https.get(path).expect(200).bytes();
        assertThat(page).asString(UTF_8).contains("Words. ".repeat(29_999)).containsOnlyOnce("</html>");
        assertThat(https.get(path + "/?junk").expect(200).bytes()).isEqualTo(page);
        assertThat(https.json("HEAD", path, "").expect(200).header("Content-Length"))
                .isEqualTo(String.valueOf(page.length));
        https.get("/missing").expect(404);
        https.send("POST", "/api/posts", "text/plain", new byte[200_000]).expect(405);
    }

    @Test
    void thePlainPortRedirectsToTheSitesUrlButPassesHealthChecksOn() {
        assertThat(plain.get("/blog/a?b=c").expect(301).header("Location"))
                .isEqualTo("https://blog.example/blog/a?b=c");
        assertThat(plain.get("/health/ready?probe").expect(200).at("/status")).isEqualTo("ok");
        assertThat(plain.get("/health/https").expect(200).text()).isEqualTo("All is well.");
    }

    @Test
    void thePlainPortAnswersAChallenge() {
        String challenges = "/.well-known/acme-challenge/";
        assertThat(plain.get(challenges + "known").expect(200).text()).isEqualTo("known.proof");
        plain.get(challenges + "other").expect(404);
        plain.get(challenges + "outage").expect(503);
    }
}
