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
import org.devlog.adapter.persistence.Sqld;
import org.devlog.adapter.postgres.Postgres;
import org.devlog.application.testing.FreePorts;
import org.devlog.application.testing.Http;
import org.devlog.application.testing.Services;
import org.devlog.domain.Digest;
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

    private static final List<String> SEARCHES =
            List.of("queue", "retr", "the lease", "c++", "async trait", "unsafe pointer", "\"write ahead\"", "1.80");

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

    private Blog instance(String name) throws IOException {
        return new Blog(folder.resolve(name)).with("DEVLOG_URL", "http://blog.example");
    }

    /** Returns every post with its history, page and files, and the results of some searches. */
    private static Map<String, Object> contents(Blog blog) throws IOException {
        Map<String, Object> contents = new TreeMap<>();
        for (JsonNode post :
                new ObjectMapper().readTree(blog.ok("list", "--json").out()).path("posts")) {
            for (String part : List.of("", "/revisions", "/revisions/1")) {
                String path = "/api/posts/" + post.path("id") + part;
                contents.put(path, blog.api.get(path).expect(200).text());
            }
            Http.Got page = blog.site.get("/blog/" + post.path("slug").asText());
            contents.put(post.path("slug").asText(), page.text());
            page.html().select("main [src^=/], main [href^=/files/]").stream()
                    .map(link -> link.attr("src") + link.attr("href"))
                    .forEach(path ->
                            contents.put(path, Digest.of(blog.site.get(path).bytes())));
        }
        for (String words : SEARCHES) {
            JsonNode found = new ObjectMapper()
                    .readTree(blog.ok("list", "--json", "--search", words).out());
            contents.put("?" + words, new TreeSet<>(found.findValuesAsText("slug")));
        }
        contents.put("series", blog.api.get("/api/series").text());
        contents.put("views", blog.api.get("/api/stats").at("/views"));
        return contents;
    }

    @Test
    void aBlogGoesFromTheFileToPostgresToSqldAndComesBackTheSame() throws Exception {
        Path backup = folder.resolve("blog.db");
        Map<String, Object> original;
        try (Blog first = instance("first").start()) {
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
                    instance("postgres").with("DEVLOG_DATABASE_URL", postgres.newDatabase()),
                    instance("libsql").with("LIBSQL_URI", sqld.uri()),
                    instance("last"))) {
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
        try (Blog first = instance("one").with("DEVLOG_DATABASE_URL", url);
                Blog second = instance("two").with("DEVLOG_DATABASE_URL", url)) {
            second.poll = Duration.ofHours(1);
            first.start();
            second.start().site.get("/");
            first.post("# Leak\n\nThe word xyzzyplugh is secret.").expect(201);
            await().until(() ->
                    second.site.get("/posts?search=xyzzyplugh").text().contains("/blog/leak"));
            assertThat(postgres.holds("xyzzyplugh")).isTrue();

            assertThat(first.ok("purge", "leak", "--yes").toString()).contains("write-ahead log");
            await().until(() -> second.site.get("/blog/leak").status() == 404);
            assertThat(postgres.holds("xyzzyplugh")).isFalse();
            assertThat(first.ok("doctor").out())
                    .contains("is up to date, on PostgreSQL")
                    .containsPattern("DEVLOG_DATABASE_URL +\\(set, hidden")
                    .doesNotContain("ss+w");
            assertThat(first.with("LIBSQL_URI", "http://127.0.0.1:" + FreePorts.free())
                            .run("doctor")
                            .expect(1)
                            .err())
                    .contains("more than one database");
        }
    }

    @Test
    void anOutageKeepsCachedPagesAndEndsByItself() throws Exception {
        try (Blog blog = instance("blog")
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
