package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.devlog.adapter.persistence.Sqld;
import org.devlog.application.testing.FreePorts;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests on a real {@code sqld} that need the server in its own process: its heap limit, its standard error, and being
 * killed.
 */
class TursoIT {
    @TempDir
    Path folder;

    @Test
    void aPageOfTheLargestPostsIsStreamed() throws IOException {
        try (Sqld sqld = Sqld.primary(folder.resolve("sqld"));
                Blog blog = new Blog(folder.resolve("blog"))
                        .with("LIBSQL_URI", sqld.uri())
                        .launchServer()) {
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
        Blog blog = new Blog(folder.resolve("blog"))
                .with("LIBSQL_URI", URI.create("http://127.0.0.1:" + FreePorts.free()))
                .with("LIBSQL_TOKEN", "hunter2");
        assertThat(blog.launch("serve").expect(1).err())
                .hasLineCount(1)
                .contains("LIBSQL_URI", "nothing is listening")
                .doesNotContain("hunter2");
    }

    @Test
    void killsLoseNoAcknowledgedWriteAndLeaveNoPartialOne() throws Exception {
        try (Sqld sqld = Sqld.primary(folder.resolve("sqld"));
                Blog blog = new Blog(folder.resolve("blog"))
                        .with("LIBSQL_URI", sqld.uri())
                        .shortLived()
                        .launchServer()) {
            Set<String> acknowledged = ConcurrentHashMap.newKeySet();
            AtomicBoolean writing = new AtomicBoolean(true);
            List<CompletableFuture<Void>> writers = Stream.generate(() -> CompletableFuture.runAsync(
                            () -> writeUntilStopped(blog, writing, acknowledged), task -> new Thread(task).start()))
                    .limit(3)
                    .toList();
            try {
                // bin/kills does this hundreds of times.
                for (int turn = 0; turn < 8; turn++) {
                    int before = acknowledged.size();
                    await().atMost(Duration.ofMinutes(1))
                            .pollInterval(Duration.ofMillis(7))
                            .until(() -> acknowledged.size() > before + 3);
                    if (turn % 2 == 0) {
                        blog.kill();
                        blog.launchServer();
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
            assertEveryPostIsWhole(blog.launchServer(), acknowledged);
        }
    }

    private static void writeUntilStopped(Blog blog, AtomicBoolean writing, Set<String> acknowledged) {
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

    private static void assertEveryPostIsWhole(Blog blog, Set<String> acknowledged) {
        List<String> slugs =
                blog.api.get("/api/series/all").json().at("/data/posts").findValuesAsText("slug");
        assertThat(slugs)
                .containsAll(acknowledged)
                .doesNotHaveDuplicates()
                .hasSize(blog.api.get("/api/posts").json().path("total").asInt());
        for (String name : slugs) {
            assertThat(blog.api
                            .get("/api/posts?include_content=true&search=" + name + "text")
                            .at("/posts/0/content"))
                    .isEqualTo((name + "text ").repeat(200));
            assertThat(blog.api.get("/api/posts/" + name + "/revisions").json().path("revisions"))
                    .hasSize(1);
        }
    }
}
