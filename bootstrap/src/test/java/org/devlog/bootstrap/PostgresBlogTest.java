package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.devlog.adapter.persistence.Sqld;
import org.devlog.adapter.postgres.Postgres;
import org.devlog.application.testing.FreePorts;
import org.devlog.application.testing.Http;
import org.devlog.application.testing.Services;
import org.devlog.domain.Digest;
import org.devlog.domain.address.SitePath;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole servers on a real PostgreSQL. */
@Tag(Services.TAG)
class PostgresBlogTest {
    /** Another blog can be put through the round trip with {@code -Dposts=DIR}. */
    private static final Path POSTS = Path.of(System.getProperty("posts", Blog.EXAMPLES.toString()));

    private static Postgres postgres;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        postgres = new Postgres();
    }

    @AfterAll
    static void stop() throws IOException {
        postgres.close();
    }

    private Blog named(String name) throws IOException {
        return new Blog(folder.resolve(name)).with("DEVLOG_URL", "http://blog.example");
    }

    /** Returns every post with its history, page and files, and which posts some searches find. */
    private static Map<String, Object> contents(Blog blog) throws IOException {
        Map<String, Object> all = new TreeMap<>();
        for (JsonNode post :
                new ObjectMapper().readTree(blog.ok("list", "--json").out()).path("posts")) {
            Stream.of("", "/revisions", "/revisions/1")
                    .map(part -> "/api/posts/" + post.path("id") + part)
                    .forEach(
                            path -> all.put(path, blog.api.get(path).expect(200).text()));
            Http.Got page = blog.site.get("/blog/" + post.path("slug").asText());
            all.put(post.path("slug").asText(), page.text());
            page.html().select("main [src^=/], main [href^=/files/]").stream()
                    .map(link -> link.attr("src") + link.attr("href"))
                    .forEach(path -> all.put(path, Digest.of(blog.site.get(path).bytes())));
        }
        for (String words : List.of(
                "queue",
                "retr",
                "the+lease",
                "c%2B%2B",
                "async+trait",
                "unsafe+pointer",
                "%22write+ahead%22",
                "1.80")) {
            all.put(
                    "?" + words,
                    new TreeSet<>(new ObjectMapper()
                            .readTree(blog.ok("list", "--json", "--search", SitePath.decode(words.replace('+', ' ')))
                                    .out())
                            .findValuesAsText("slug")));
        }
        all.put("series", blog.api.get("/api/series").text());
        all.put("views", blog.api.get("/api/stats").at("/views"));
        return all;
    }

    @Test
    void aBlogGoesFromTheFileToPostgresToSqldAndComesBackTheSame() throws Exception {
        Path backup = folder.resolve("blog.db");
        Map<String, Object> original;
        try (Blog first = named("first").start()) {
            first.ok("sync", POSTS);
            first.post("# Edited\n\nOnce in C++.");
            first.api
                    .json("PATCH", "/api/posts/edited", "{'content':'Twice in C++.'}")
                    .expect(200);
            first.site.get("/", "User-Agent", StatsTest.BROWSER);
            original = contents(first);
            first.ok("backup", backup);
        }
        try (Sqld sqld = Sqld.primary(folder.resolve("sqld"))) {
            for (Blog next : List.of(
                    named("postgres").with("DEVLOG_DATABASE_URL", postgres.newDatabase()),
                    named("libsql").with("LIBSQL_URI", sqld.uri()),
                    named("last"))) {
                next.ok("restore", backup);
                try (Blog running = next.start()) {
                    assertThat(contents(running)).as(next.folder.toString()).containsExactlyEntriesOf(original);
                    running.ok("backup", backup, "--force");
                }
            }
        }
    }

    @Test
    void instancesShareWritesWithoutPollingAndAPurgeLeavesNoTrace() throws Exception {
        String url = postgres.newDatabase();
        try (Blog one = named("one").with("DEVLOG_DATABASE_URL", url);
                Blog two = named("two").with("DEVLOG_DATABASE_URL", url)) {
            two.poll = Duration.ofHours(1);
            one.start();
            two.start().site.get("/");
            one.post("# Leak\n\nThe word xyzzyplugh is secret.").expect(201);
            await().until(() -> two.site.get("/posts?search=xyzzyplugh").text().contains("/blog/leak"));
            assertThat(postgres.holds("xyzzyplugh")).isTrue();

            assertThat(one.ok("purge", "leak", "--yes").toString()).contains("write-ahead log");
            await().until(() -> two.site.get("/blog/leak").status() == 404);
            assertThat(postgres.holds("xyzzyplugh")).isFalse();
            assertThat(one.ok("doctor").out())
                    .contains("is up to date, on PostgreSQL")
                    .containsPattern("DEVLOG_DATABASE_URL +\\(set, hidden")
                    .doesNotContain("ss+w");
            assertThat(one.with("LIBSQL_URI", "http://127.0.0.1:" + FreePorts.free())
                            .run("doctor")
                            .expect(1)
                            .err())
                    .contains("more than one database");
        }
    }

    @Test
    void anOutageKeepsCachedPagesAndEndsByItself() throws Exception {
        try (Blog blog = named("blog")
                .with("DEVLOG_DATABASE_URL", postgres.newDatabase())
                .start()) {
            blog.post("# Cached");
            blog.site.get("/blog/cached").expect(200);
            postgres.stop();
            try {
                blog.post("# Lost").expect(503);
                await().until(() -> blog.site.get("/health/ready").status() == 503);
                blog.site.get("/blog/cached").expect(200);
            } finally {
                postgres.start();
            }
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> blog.site.get("/health/ready").status() == 200);
            blog.post("# Found").expect(201);
            assertThat(blog.log()).doesNotContain("\tat ", "ss+w");
        }
    }
}
