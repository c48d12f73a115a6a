package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.devlog.adapter.persistence.RecordingProxy;
import org.devlog.adapter.persistence.Sqld;
import org.devlog.application.testing.Services;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With {@code DEVLOG_POLL=off}, nothing keeps an idle database awake. */
@Tag(Services.TAG)
class SleepTest {
    private static final Duration POLL = Duration.ofMillis(10);

    @TempDir
    Path folder;

    @Test
    void anIdleBlogLeavesItsDatabaseAloneAndStillCatchesUp() throws IOException {
        try (Sqld sqld = Sqld.primary(folder.resolve("sqld"));
                RecordingProxy database = new RecordingProxy(sqld.port());
                Blog blog = new Blog(folder.resolve("blog"))
                        .with("LIBSQL_URI", database.uri())
                        .with("DEVLOG_POLL", "off")) {
            blog.poll = POLL;
            blog.start().post("# First").expect(201);
            blog.ok("backup", folder.resolve("first.db"));
            blog.post("# Second").expect(201);
            Path dailyBackups = blog.folder.resolve("data/backups");

            fallAsleep(blog, database);
            int requests = database.requests().size();
            blog.advance(Duration.ofHours(1));
            Stream.of("/", "/blog/first", "/feed.xml", "/health", "/health/ready")
                    .forEach(path -> blog.site.get(path).expect(200));
            blog.site.get("/wp-login.php").expect(404);
            blog.api.get("/metrics").expect(200);
            await().during(POLL.multipliedBy(20))
                    .until(() -> database.requests().size() == requests);
            assertThat(dailyBackups).doesNotExist();

            blog.advance(Duration.ofHours(6));
            await().ignoreExceptions()
                    .untilAsserted(() -> assertThat(dailyBackups).isDirectoryContaining("glob:**/daily-*"));

            fallAsleep(blog, database);
            blog.ok("restore", folder.resolve("first.db"), "--force");
            await().until(() -> blog.site.get("/blog/second").status() == 404);

            fallAsleep(blog, database);
            sqld.kill();
            blog.post("# Refused").expect(503);
            blog.advance(Duration.ofMinutes(5));
            sqld.start();
            await().until(() -> blog.post("# Third").status() == 201);
        }
    }

    /** Lets minutes pass until the time of many polls goes by without a request. */
    private static void fallAsleep(Blog blog, RecordingProxy database) {
        AtomicInteger seen = new AtomicInteger();
        await().pollInterval(POLL.multipliedBy(30)).until(() -> {
            int requests = database.requests().size();
            if (seen.getAndSet(requests) == requests) {
                return true;
            }
            blog.advance(Duration.ofMinutes(2));
            return false;
        });
    }
}
