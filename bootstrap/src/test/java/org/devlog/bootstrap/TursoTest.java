package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.adapter.persistence.RecordingProxy;
import org.devlog.adapter.persistence.Sqld;
import org.devlog.application.testing.Services;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole servers on a real {@code sqld}. */
@Tag(Services.TAG)
class TursoTest {
    private static final String KEY = UUID.randomUUID().toString();

    /** A read of the version or of shared records, such as {@code SELECT version FROM devlog_head}. */
    private static final Pattern POLL = Pattern.compile("FROM `?devlog_head|devlog_records");

    @TempDir
    Path folder;

    private Blog instance(String name, URI database) throws IOException {
        return new Blog(folder.resolve(name))
                .with("LIBSQL_URI", database)
                .with("SECRET_KEY_BASE", KEY)
                .with("SESSION_SIGNING_SALT", "a")
                .with("SESSION_ENCRYPTION_SALT", "b");
    }

    /** Counts the requests to the database that some work causes, without the background polls. */
    private static long roundTrips(RecordingProxy proxy, Runnable work) {
        proxy.requests().clear();
        work.run();
        return proxy.requests().stream()
                .filter(request -> !POLL.matcher(request).find())
                .count();
    }

    @Test
    void twoInstancesShareWritesRevocationsAndPreviews() throws IOException {
        try (Sqld primary = Sqld.primary(folder.resolve("primary"));
                Sqld replica = primary.replica(folder.resolve("replica"));
                Blog first = instance("one", primary.uri()).start();
                Blog second = instance("two", replica.uri())) {
            for (String file : List.of("ca.pem", "server.pem", "client-cert.pem", "client-key.pem")) {
                second.file("certs/" + file, Files.readAllBytes(first.folder.resolve("certs/" + file)));
            }
            second.start();
            first.site.get("/");
            second.post("# From two").expect(201);
            await().until(() -> first.site.get("/").text().contains("From two"));
            first.api
                    .json("PATCH", "/api/posts/from-two", "{'published':false}")
                    .expect(200);
            await().until(() -> second.site.get("/blog/from-two").status() == 404);
            String preview = first.previewPath("from-two");
            second.site.get(preview).expect(200);
            first.ok("sync", first.file("site/devlog.yml", "title: On both").getParent());
            await().until(() -> second.site.get("/").html().title().equals("On both"));
            second.close();
            second.with("SECRET_KEY_BASE", UUID.randomUUID())
                    .start()
                    .site
                    .get(preview)
                    .expect(404);
            second.api.get("/api/posts").expect(200);
            first.ok("certs", "revoke", "client");
            await().until(() -> second.api.get("/api/posts").status() == 403);
        }
    }

    @Test
    void roundTripsAreFewAndAnOutageWithoutACopyIsNeverAnEmptyBlog() throws IOException {
        try (Sqld sqld = Sqld.primary(folder.resolve("sqld"));
                RecordingProxy proxy = new RecordingProxy(sqld.port());
                Blog blog =
                        instance("blog", proxy.uri()).with("DEVLOG_COPY", "off").start()) {
            blog.ok("sync", Blog.EXAMPLES);
            String newPost = "---\ntitle: New\ntags: a,b,c\nseries: S\n---\n[x](retries.md#a)";
            // A write also reads the version twice. Those reads look like polls, and so are not counted.
            assertThat(roundTrips(proxy, () -> blog.post(newPost).expect(201)) + 2)
                    .isBetween(8L, 15L);
            assertThat(roundTrips(proxy, () -> blog.site.get("/blog/retries").expect(200)))
                    .isEqualTo(1);
            assertThat(roundTrips(
                            proxy, () -> blog.site.get("/posts?search=queue").expect(200)))
                    .isEqualTo(2);
            assertThat(roundTrips(proxy, () -> blog.site.get("/blog/retries").expect(200)))
                    .isZero();

            proxy.silence(true);
            assertThat(blog.post("# Lost").expect(503).header("Retry-After")).isNotNull();
            assertThat(blog.site.get("/health/ready").expect(503).text()).contains("unavailable");
            Stream.of("/blog/retries", "/", "/api/posts", "/health")
                    .forEach(path -> blog.site.get(path).expect(200));
            Stream.of("/blog/new", "/blog/unknown", "/api/posts/new", "/feed.xml")
                    .forEach(path -> assertThat(blog.site.get(path).expect(503).header("Retry-After"))
                            .isNotNull());
            assertThat(blog.site.get("/api/posts/new").text()).doesNotContain("127.0.0.1");
            assertThat(blog.log()).containsOnlyOnce("did not answer in time").doesNotContain("works again");
            proxy.silence(false);
            await().until(() -> blog.site.get("/health/ready").status() == 200);
            await().until(() -> blog.log().contains("works again"));
            blog.post("# Found").expect(201);
            assertThat(blog.site.get("/").text()).contains("Found").doesNotContain("Lost");
        }
    }
}
