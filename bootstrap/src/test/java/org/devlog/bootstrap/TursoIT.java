package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.devlog.adapter.persistence.Ports;
import org.devlog.adapter.persistence.SlowProxy;
import org.devlog.adapter.persistence.Sqld;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole servers on a real {@code sqld}. */
class TursoIT {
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
            String preview =
                    URI.create(one.ok("preview", "from-two").out().strip()).getPath();
            two.site.get(preview).expect(200);
            two.kill();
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
    void roundTripsAreFewAndAnOutageIsNeverAnEmptyBlog() throws IOException {
        try (Sqld sqld = Sqld.primary(folder.resolve("sqld"));
                SlowProxy proxy = new SlowProxy(sqld.port(), 50);
                Blog blog = on("blog", proxy.uri()).start()) {
            blog.ok("sync", Blog.EXAMPLES);
            ToLongFunction<Runnable> trips = work -> {
                proxy.requests().clear();
                work.run();
                return proxy.requests().stream()
                        .filter(request -> !request.matches("(?s).*FROM `?devlog_(head|records).*"))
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
            Stream.of("/blog/retries", "/health")
                    .forEach(path -> blog.site.get(path).expect(200));
            Stream.of("/", "/blog/new", "/blog/unknown", "/api/posts", "/feed.xml")
                    .forEach(path -> assertThat(blog.site.get(path).expect(503).header("Retry-After"))
                            .isNotNull());
            assertThat(blog.site.get("/api/posts").text()).doesNotContain("127.0.0.1");
            proxy.silence(false);
            await().until(() -> blog.site.get("/health/ready").status() == 200);
            blog.post("# Found").expect(201);
            assertThat(blog.site.get("/").text()).contains("Found").doesNotContain("Lost");
        }
    }

    @Test
    void aPageOfTheLargestPostsIsStreamed() throws IOException {
        try (Sqld sqld = Sqld.primary(folder.resolve("sqld"));
                Blog blog = on("blog", sqld.uri()).start()) {
            String text = "Plain words in a very long line of a very long post, and more of them. "
                    .repeat(60_000)
                    .substring(0, (4 << 20) - 1);
            IntStream.range(0, 10)
                    .forEach(i -> blog.post("# Large\n" + i + text).expect(201));
            for (Http listener : List.of(blog.site, blog.api)) {
                assertThat(
                                listener
                                        .get("/api/posts?include_content=true")
                                        .expect(200)
                                        .json()
                                        .findValuesAsText("content")
                                        .stream()
                                        .map(String::length))
                        .hasSize(10)
                        .containsOnly(4 << 20);
            }
            blog.ok("backup", folder.resolve("large.db"));
            blog.ok("restore", folder.resolve("large.db"), "--force");
            blog.site.get("/blog/large-10").expect(200);
        }
    }

    @Test
    void aWrongAddressStopsTheStartInOneLine() throws IOException {
        Blog blog = on("blog", URI.create("http://127.0.0.1:" + Ports.free())).with("LIBSQL_TOKEN", "hunter2");
        assertThat(blog.launch("", "serve").expect(1).err())
                .hasLineCount(1)
                .contains("LIBSQL_URI", "nothing is listening")
                .doesNotContain("hunter2");
    }

    @Test
    void killsLoseNoAcknowledgedWriteAndLeaveNoPartialOne() throws Exception {
        try (Sqld sqld = Sqld.primary(folder.resolve("sqld"));
                Blog blog = on("blog", sqld.uri()).start()) {
            Set<String> acknowledged = ConcurrentHashMap.newKeySet();
            AtomicBoolean writing = new AtomicBoolean(true);
            List<CompletableFuture<Void>> writers = Stream.generate(() -> CompletableFuture.runAsync(
                            () -> write(blog, writing, acknowledged), task -> new Thread(task).start()))
                    .limit(3)
                    .toList();
            try {
                for (int turn = 0; turn < 20; turn++) {
                    int before = acknowledged.size();
                    await().atMost(Duration.ofMinutes(1))
                            .pollInterval(Duration.ofMillis(7))
                            .until(() -> acknowledged.size() > before + 3);
                    if (turn % 2 == 0) {
                        blog.kill();
                        blog.start();
                    } else {
                        sqld.kill();
                        sqld.start();
                    }
                }
            } finally {
                writing.set(false);
            }
            writers.forEach(CompletableFuture::join);
            blog.kill();
            assertWhole(blog.start(), acknowledged);
        }
    }

    private static void write(Blog blog, AtomicBoolean writing, Set<String> acknowledged) {
        while (writing.get()) {
            String name = "p" + UUID.randomUUID().toString().replace("-", "");
            try {
                if (blog.post("---\ntitle: " + name + "\nseries: All\n---\n" + (name + "text ").repeat(200))
                                .status()
                        == 201) {
                    acknowledged.add(name);
                    continue;
                }
            } catch (UncheckedIOException killed) {
                // The outcome is unknown, so the post may be there or not, but only whole.
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
        }
    }

    private static void assertWhole(Blog blog, Set<String> acknowledged) {
        List<String> parts =
                blog.api.get("/api/series/all").json().at("/data/posts").findValuesAsText("slug");
        assertThat(parts)
                .containsAll(acknowledged)
                .doesNotHaveDuplicates()
                .hasSize(blog.api.get("/api/posts").json().path("total").asInt());
        for (String name : parts) {
            assertThat(blog.api
                            .get("/api/posts?include_content=true&search=" + name + "text")
                            .at("/posts/0/content"))
                    .isEqualTo((name + "text ").repeat(200));
            assertThat(blog.api.get("/api/posts/" + name + "/revisions").json().path("revisions"))
                    .hasSize(1);
        }
    }
}
