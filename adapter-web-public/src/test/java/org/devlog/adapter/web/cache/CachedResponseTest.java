package org.devlog.adapter.web.cache;

import static org.assertj.core.api.Assertions.assertThat;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.decoder.Decoder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.devlog.adapter.web.SharedTestBlog;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.testing.Http;
import org.devlog.domain.post.Post;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compression, revalidation and the order of responses, from the cache and past it. */
class CachedResponseTest extends SharedTestBlog {
    /** Matches the start of a response, such as {@code HTTP/1.1 200}, or a word of robots.txt. */
    private static final Pattern STATUS_OR_BODY = Pattern.compile("HTTP/1.1 \\d+|Sitemap");

    /** A response as it was sent, with its head in lower case. */
    private record Raw(String head, String body) {}

    /** The large post is too large for the fast path, so Micronaut streams it. */
    @BeforeAll
    void fill() {
        blog.post("# Small\n\n" + "Words. ".repeat(100));
        blog.post("# Large\n\n" + "Words. ".repeat(30_000));
    }

    private Raw exchange(String head) throws IOException {
        String[] parts = blog.exchange(head + "\n\n").split("\r\n\r\n", 2);
        return new Raw(parts[0].toLowerCase(Locale.ROOT), parts[1]);
    }

    private static byte[] gunzip(byte[] compressed) throws IOException {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(compressed))) {
            return in.readAllBytes();
        }
    }

    @Test
    void responsesAreCompressedCachedAndConditional() throws IOException {
        blog.post("# Cached\n\n" + "Some words. ".repeat(500));
        Http.Got plain = site.get("/blog/cached");
        Brotli4jLoader.ensureAvailability();
        int hits = blog.cacheHits();
        for (int round = 0; round < 2; round++) {
            Http.Got gzip = site.get("/blog/cached", "Accept-Encoding", "gzip, br;q=0");
            assertThat(gunzip(gzip.bytes())).isEqualTo(plain.bytes());
            Http.Got brotli = site.get("/blog/cached?junk=" + round, "Accept-Encoding", "gzip, br");
            assertThat(Decoder.decompress(brotli.bytes()).getDecompressedData()).isEqualTo(plain.bytes());
        }
        site.get("/blog/cached", "If-None-Match", plain.header("ETag")).expect(304);
        assertThat(blog.cacheHits() - hits).isGreaterThanOrEqualTo(3);

        blog.change("cached", PostInput.builder().content(PostText.of("New words.")));
        Http.Got changed = site.get("/blog/cached", "If-None-Match", plain.header("ETag"));
        assertThat(changed.expect(200).text()).contains("New words.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "br"})
    void aPageThatWasCachedCompressedCanStillBeReadPlain(String encoding) {
        Post post = blog.post("# Packed\n\nThe words.");
        assertThat(site.get(post.path(), "Accept-Encoding", encoding).header("Content-Encoding"))
                .isEqualTo(encoding);
        assertThat(blog.page(post.path()).select(".prose").text()).isEqualTo("The words.");
    }

    @Test
    void pipelinedResponsesKeepTheirOrderAndIgnoreTheHostHeader() throws IOException {
        site.get("/robots.txt");
        String responses = blog.exchange("""
                GET /robots.txt HTTP/1.1
                Host: forged.example

                GET /missing HTTP/1.1
                Host: forged.example

                HEAD /robots.txt HTTP/1.1
                Host: forged.example

                GET /robots.txt HTTP/1.1
                Host: forged.example

                GET /posts?search=%" HTTP/1.1
                Host: forged.example
                Connection: close

                """);
        assertThat(STATUS_OR_BODY.matcher(responses).results().map(MatchResult::group))
                .containsExactly(
                        "HTTP/1.1 200",
                        "Sitemap",
                        "HTTP/1.1 404",
                        "HTTP/1.1 200",
                        "HTTP/1.1 200",
                        "Sitemap",
                        "HTTP/1.1 200");
        assertThat(responses).doesNotContain("forged.example");
    }

    @Test
    void aProxysHttp10RequestTakesTheFastPathAndGetsALength() throws IOException {
        String headers = " HTTP/1.0\nHost: 127.0.0.1:4000\nConnection: close";
        for (String path : List.of("/blog/large", "/blog/large", "/blog/small")) {
            Raw response = exchange("GET " + path + headers);
            assertThat(response.head())
                    .contains(" 200 ", "content-length: " + response.body().length())
                    .doesNotContain("chunked", "devlog-length");
        }
        int hits = blog.cacheHits();
        assertThat(exchange("GET /blog/small" + headers).head()).contains("connection: close", "content-length");
        assertThat(blog.cacheHits()).isEqualTo(hits + 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/blog/small", "/blog/large"})
    void aHeaderMayBeRepeatedOrInUpperCase(String path) throws IOException {
        String start = "GET " + path + " HTTP/1.1\nHost: a\nConnection: close\n";
        String etag = site.get(path).header("ETag");
        assertThat(exchange(start + "If-None-Match: \"other\"\nIf-None-Match: " + etag)
                        .head())
                .contains(" 304 ")
                .doesNotContain("content-length");
        assertThat(exchange(start + "Accept-Encoding: GZIP").head()).contains("content-encoding: gzip");
    }
}
