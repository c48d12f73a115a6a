package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.devlog.adapter.persistence.SlowProxy;
import org.devlog.adapter.persistence.Sqld;
import org.devlog.application.testing.Services;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole servers on a real {@code sqld}. */
@Tag(Services.TAG)
class TursoTest {
    private static final String KEY = UUID.randomUUID().toString();

    @TempDir
    Path folder;

    private Blog on(String name, URI database) throws IOException {
        return new Blog(folder.resolve(name))
                .with("LIBSQL_URI", database)
                .with("SECRET_KEY_BASE", KEY)
                .with("SESSION_SIGNING_SALT", "a")
                .with("SESSION_ENCRYPTION_SALT", "b");
    }

    @Test
    void twoInstancesShareWritesRevocationsAndPreviews() throws IOException {
        try (Sqld primary = Sqld.primary(folder.resolve("primary"));
                Sqld replica = primary.replica(folder.resolve("replica"));
                Blog one = on("one", primary.uri()).start();
                Blog two = on("two", replica.uri())) {
            for (String file : List.of("ca.pem", "server.pem", "client-cert.pem", "client-key.pem")) {
                two.file("certs/" + file, Files.readAllBytes(one.folder.resolve("certs/" + file)));
            }
            two.start();
            one.site.get("/");
            two.post("# From two").expect(201);
            await().until(() -> one.site.get("/").text().contains("From two"));
            one.api.json("PATCH", "/api/posts/from-two", "{'published':false}").expect(200);
            await().until(() -> two.site.get("/blog/from-two").status() == 404);
            String preview = one.previewPath("from-two");
            two.site.get(preview).expect(200);
            one.ok("sync", one.file("site/devlog.yml", "title: On both").getParent());
            await().until(() -> two.site.get("/").html().title().equals("On both"));
            two.close();
            two.with("SECRET_KEY_BASE", UUID.randomUUID())
                    .start()
                    .site
                    .get(preview)
                    .expect(404);
            two.api.get("/api/posts").expect(200);
            one.ok("certs", "revoke", "client");
            await().until(() -> two.api.get("/api/posts").status() == 403);
        }
    }

    @Test
    void roundTripsAreFewAndAnOutageWithoutACopyIsNeverAnEmptyBlog() throws IOException {
        try (Sqld sqld = Sqld.primary(folder.resolve("sqld"));
                SlowProxy proxy = new SlowProxy(sqld.port(), 50);
                Blog blog = on("blog", proxy.uri()).with("DEVLOG_COPY", "off").start()) {
            blog.ok("sync", Blog.EXAMPLES);
            ToLongFunction<Runnable> trips = work -> {
                proxy.requests().clear();
                work.run();
                return proxy.requests().stream()
                        .filter(request -> !request.matches("(?s).*(FROM `?devlog_head|devlog_records).*"))
                        .count();
            };
            // The polls are left out, and with them the write's own two reads of the version.
            assertThat(trips.applyAsLong(
                                    () -> blog.post("---\ntitle: New\ntags: a,b,c\nseries: S\n---\n[x](retries.md#a)")
                                            .expect(201))
                            + 2)
                    .isBetween(8L, 15L);
            assertThat(trips.applyAsLong(() -> blog.site.get("/blog/retries").expect(200)))
                    .isEqualTo(1);
            assertThat(trips.applyAsLong(
                            () -> blog.site.get("/posts?search=queue").expect(200)))
                    .isEqualTo(2);
            assertThat(trips.applyAsLong(() -> blog.site.get("/blog/retries").expect(200)))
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
