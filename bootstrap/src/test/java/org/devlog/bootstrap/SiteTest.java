package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.decoder.Decoder;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.rometools.rome.feed.synd.SyndEntry;
import com.rometools.rome.io.SyndFeedInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.net.Socket;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.devlog.application.testing.Http;
import org.devlog.cli.client.ApiClient;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteTest extends SharedBlog {
    @Override
    void prepare() throws IOException {
        blog.with("DEVLOG_URL", "https://blog.example");
        blog.file("data/site/style.css", "body { --accent: teal }");
        blog.file("data/site/nav.md", "- [Code](https://code.example)\n- [Bad](javascript:alert(1))");
        blog.file("data/site/about.md", "# Who I am\n\nAn engineer.");
    }

    private List<SyndEntry> entries(String feed) throws Exception {
        return new SyndFeedInput()
                .build(new StringReader(site.get(feed).expect(200).text()))
                .getEntries();
    }

    @Test
    void aNameInBackticksIsSetAsCodeAndTheTitleStaysText() {
        String path = "/blog/"
                + blog.post("---\ntitle: 'Ticks in `Vec<b>` and a ` alone'\ndate: 1999-01-01\n---\nText")
                        .expect(201)
                        .at("/data/slug");
        Document page = site.get(path).html();
        assertThat(page.select("h1").text()).isEqualTo("Ticks in `Vec<b>` and a ` alone");
        assertThat(page.selectFirst("h1 code").ownText()).isEqualTo("Vec<b>");
        api.json("DELETE", path.replace("/blog/", "/api/posts/"), "").expect(204);
    }

    @Test
    void whatIsHiddenShowsNowhere() {
        blog.post("---\ntitle: Shown\nseries: Mixed\ntags: common\n---\ntext");
        for (String hidden : List.of("draft: true", "date: 2999-01-01")) {
            blog.post(
                            "---\ntitle: Secret\n" + hidden
                                    + "\ntags: common, secrettag\nseries: Mixed\nseries_position: 1\naliases: [/old-secret]\n---\nsecret [x](/blog/shown)")
                    .expect(201);
        }
        blog.post("---\ntitle: Secret too\ndraft: true\nseries: Secret series\n---\n");
        for (String path :
                "/ /posts?tags=common /tags /tags/common /series /series/mixed /blog/shown /feed.xml /atom.xml /feed.json /sitemap.xml /api/posts?allow_unpublished=true /api/posts?search=secret /api/tags /api/series /api/series/mixed"
                        .split(" ")) {
            assertThat(site.get(path).expect(200).text()).as(path).doesNotContainIgnoringCase("secret");
        }
        Stream.of(
                        "/blog/secret",
                        "/blog/secret-2",
                        "/old-secret",
                        "/api/posts/secret",
                        "/tags/secrettag",
                        "/series/secret-series")
                .forEach(path -> site.get(path).expect(404));
        assertThat(site.get("/blog/shown").text()).contains("Part 1 of 1");
        assertThat(site.get("/posts?search=secret").html().select("#Count").text())
                .isEqualTo("0 posts");
    }

    @Test
    void aScheduledPostAppearsThroughTheCache() {
        blog.post("---\ntitle: Soon\ndate: " + Instant.now().plusSeconds(60) + "\ntags: timed\n---\n");
        assertThat(site.get("/posts?tags=timed").text()).doesNotContain("Soon");
        blog.advance(Duration.ofSeconds(61));
        assertThat(site.get("/posts?tags=timed").text()).contains("Soon");
    }

    @Test
    void everyEarlierAddressAnswersOneRedirect() {
        blog.post("---\ntitle: Moving\nslug: m-a\naliases: [/2020/01/02/Moving.html]\n---\n");
        api.json("PATCH", "/api/posts/m-a", "{'slug':'m-b'}");
        api.json("PATCH", "/api/posts/m-b", "{'slug':'m-c'}");
        api.json("PATCH", "/api/posts/m-c", "{'slug':'m-a'}");
        Stream.of("/blog/m-b", "/blog/m-c", "/2020/01/02/Moving.html")
                .forEach(old ->
                        assertThat(site.get(old).expect(301).header("Location")).isEqualTo("/blog/m-a"));
        site.get("/blog/m-a").expect(200);
    }

    @Test
    void answersAreCompressedCachedAndConditional() throws IOException {
        blog.post("# Cached\n\n" + "Some words. ".repeat(500));
        Http.Got plain = site.get("/blog/cached");
        Brotli4jLoader.ensureAvailability();
        double hits = blog.metric("devlog_cache_hits_total");
        for (int round = 0; round < 2; round++) {
            assertThat(new GZIPInputStream(
                                    new ByteArrayInputStream(site.get("/blog/cached", "Accept-Encoding", "gzip, br;q=0")
                                            .bytes()))
                            .readAllBytes())
                    .isEqualTo(plain.bytes());
            assertThat(Decoder.decompress(site.get("/blog/cached?junk=" + round, "Accept-Encoding", "gzip, br")
                                    .bytes())
                            .getDecompressedData())
                    .isEqualTo(plain.bytes());
        }
        site.get("/blog/cached", "If-None-Match", plain.header("ETag")).expect(304);
        assertThat(blog.metric("devlog_cache_hits_total") - hits).isGreaterThanOrEqualTo(3);
        api.json("PATCH", "/api/posts/cached", "{'content':'New words.'}");
        assertThat(site.get("/blog/cached", "If-None-Match", plain.header("ETag"))
                        .expect(200)
                        .text())
                .contains("New words.");
    }

    @Test
    void pipelinedAnswersKeepTheirOrder() throws IOException {
        site.get("/robots.txt");
        try (Socket socket = new Socket("localhost", blog.port)) {
            socket.getOutputStream()
                    .write(Stream.of(
                                    "GET /robots.txt",
                                    "GET /missing",
                                    "HEAD /robots.txt",
                                    "GET /robots.txt",
                                    "GET /posts?search=%\"")
                            .map(line -> line + " HTTP/1.1\r\nHost: forged.example\r\n")
                            .collect(Collectors.joining("\r\n", "", "Connection: close\r\n\r\n"))
                            .getBytes(UTF_8));
            String all = new String(socket.getInputStream().readAllBytes(), UTF_8);
            assertThat(Pattern.compile("HTTP/1.1 (\\d+)|Sitemap")
                            .matcher(all)
                            .results()
                            .map(MatchResult::group))
                    .containsExactly(
                            "HTTP/1.1 200",
                            "Sitemap",
                            "HTTP/1.1 404",
                            "HTTP/1.1 200",
                            "HTTP/1.1 200",
                            "Sitemap",
                            "HTTP/1.1 200");
            assertThat(all).doesNotContain("forged.example");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/", "/feed.xml", "/sitemap.xml", "/api/posts", "/tags", "/about", "/health", "/favicon.ico"})
    void headWorksAndWritesDoNot(String path) {
        Http.Got get = site.get(path).expect(200);
        assertThat(site.json("HEAD", path, "").expect(200).header("Content-Length"))
                .isEqualTo(String.valueOf(get.bytes().length));
        assertThat(get.header("Content-Security-Policy")).contains("default-src");
        assertThat(get.header("Set-Cookie")).isNull();
        Stream.of("POST", "PUT", "PATCH", "DELETE")
                .forEach(method ->
                        site.json(method, path, "{'title':'x','content':''}").expect(405));
    }

    @Test
    void feedsAreWellFormedAbsoluteAndKeepTheirIds() throws Exception {
        blog.post("---\ntitle: Fish & <chips>\ntags: fed\n---\n]]> \u0001 & [a](other.md) [b](#top) ![c](/c.png)");
        List<String> ids = new ArrayList<>();
        for (String feed : List.of("/feed.xml?tags=fed", "/atom.xml?tags=fed")) {
            assertThat(entries(feed)).singleElement().satisfies(entry -> {
                assertThat(entry.getTitle()).isEqualTo("Fish & <chips>");
                assertThat(entry.getContents().get(0).getValue())
                        .contains(
                                "https://blog.example/blog/other",
                                "https://blog.example/blog/fish-chips#top",
                                "https://blog.example/c.png");
                ids.add(entry.getUri());
            });
        }
        api.json("PATCH", "/api/posts/fish-chips", "{'slug':'supper','title':'Supper'}");
        Http.Got json = site.get("/feed.json?tags=fed");
        assertThat(ids)
                .containsOnly(
                        json.at("/items/0/id"),
                        entries("/feed.xml?tags=fed").get(0).getUri())
                .containsOnly(ids.get(0));
        assertThat(json.at("/items/0/url")).isEqualTo("https://blog.example/blog/supper");
    }

    @Test
    void markupInAnyFieldStaysText() throws IOException {
        String attack = "</script><img src=x onerror=alert(1)>[[${7*7}]]";
        api.json(
                        "POST",
                        "/api/posts",
                        "{'slug':'attack','published':true,'title':'%s','subtitle':'%1$s','excerpt':'%1$s','tags':'%1$s','series':'%1$s','content':'[[${7*7}]]'}"
                                .formatted(attack))
                .expect(201);
        for (String path : List.of(
                "/blog/attack",
                "/",
                "/tags",
                "/series",
                "/posts?search=" + ApiClient.escape(attack),
                "/posts?series=" + ApiClient.escape(attack))) {
            Document page = site.get(path).expect(200).html();
            assertThat(page.select("img, [onerror]")).as(path).isEmpty();
            assertThat(page.text()).as(path).contains(attack);
        }
        Document post = site.get("/blog/attack").html();
        assertThat(new ObjectMapper()
                        .readTree(post.selectFirst("[type=application/ld+json]").data())
                        .path("headline")
                        .asText())
                .isEqualTo(attack);
        assertThat(post.selectFirst("link[rel=canonical]").attr("href")).isEqualTo("https://blog.example/blog/attack");
        assertThat(post.selectFirst("[property=og:title]").attr("content")).isEqualTo(attack);
    }

    @ParameterizedTest
    @ValueSource(strings = {"*", "\"", "a AND", "NEAR(", "-x", "title:", "%", "_", "\0", "数据"})
    void searchTextIsNeverAnOperator(String text) {
        site.get("/posts?search=" + ApiClient.escape(text)).expect(200);
        site.get("/api/posts?search=" + ApiClient.escape(text)).expect(200);
    }

    @Test
    void theListIsASummaryUnlessMoreIsAskedFor() {
        Stream.of("java", "javascript", "java")
                .forEach(tag -> blog.post("---\ntitle: Listed\ntags: " + tag + "\n---\nbody"));
        Http.Got list = site.get("/api/posts?tags=java&per_page=1&page=2");
        assertThat(list.json().at("/posts/0").fieldNames())
                .toIterable()
                .containsExactly("id", "title", "slug", "tags", "published_at");
        assertThat(List.of(list.at("/posts/0/slug"), list.at("/total"), list.at("/page")))
                .containsExactly("listed", "2", "2");
        Http.Got more = site.get("/api/posts?tags=javascript&include_content=true&include_metadata=false&per_page=101");
        assertThat(more.json().at("/posts/0").fieldNames())
                .toIterable()
                .containsExactly("id", "title", "slug", "content");
        assertThat(more.at("/per_page")).isEqualTo("100");
    }

    @Test
    void aPostWithoutCodeCostsUnder30KbAndLoadsNoLibrary() {
        blog.post("# Light\n\n"
                + new Random(1)
                        .ints(3_000, 0, 3_000)
                        .mapToObj(i -> "w" + Integer.toString(i * 7919, 36))
                        .collect(Collectors.joining(" ")));
        List<String> parts =
                site.get("/blog/light").html().select("script[src], link[rel=stylesheet], link[rel=icon]").stream()
                        .map(part -> part.attr("src") + part.attr("href"))
                        .toList();
        assertThat(parts)
                .hasSize(4)
                .allMatch(path -> site.get(path).header("Cache-Control").contains("immutable"));
        assertThat(Stream.concat(parts.stream(), Stream.of("/blog/light"))
                        .mapToInt(path ->
                                site.get(path, "Accept-Encoding", "gzip").bytes().length)
                        .sum())
                .isLessThan(30_000);
    }

    @Test
    void theOwnersFilesAreUsed() {
        Document about = site.get("/about").html();
        assertThat(about.select("h1").text()).isEqualTo("Who I am");
        assertThat(about.select(".masthead nav a").eachText()).endsWith("About", "Code");
        assertThat(site.get(about.select("link[rel=stylesheet]").last().attr("href"))
                        .text())
                .contains("teal");
        site.get("/assets/site/..%2Fdevlog.db").expect(404);
    }
}
