package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The statistics as the API, the command and a backup show them. ReaderCounterTest covers what is counted. */
class StatsTest {
    static final String BROWSER = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";

    @TempDir
    Path folder;

    private static Http.Got read(Blog blog, String path, String referrer) {
        return blog.site.get(path, "User-Agent", BROWSER, "Referer", referrer);
    }

    private static void visit(Blog blog) {
        for (String referrer : List.of("https://news.example/item?id=secret", "https://news.example/", "", "")) {
            read(blog, "/blog/hello", referrer);
        }
        for (String path : List.of("/old/post", "/old/post", "/posts?search=zig", "/posts?search=%1B[31mred")) {
            read(blog, path, "");
        }
        blog.site.get("/blog/hello", "User-Agent", "Mozilla/5.0 (compatible; Googlebot/2.1)");
        blog.site.get("/wp-login.php");
        blog.site.get("/feed.xml", "User-Agent", "Feedly/1.0 (+http://feed.example; 16 subscribers)");
        blog.site.get("/atom.xml", "User-Agent", "Newsboat/2", "X-Forwarded-For", "192.0.2.1");
        blog.site.get("/feed.xml", "User-Agent", "Newsboat/2", "X-Forwarded-For", "192.0.2.2");
    }

    @Test
    void countsAreReportedAndStoredWithoutOutdatingAPageOrNamingAReader() throws IOException {
        try (Blog blog = new Blog(folder).start()) {
            blog.post("# Hello");
            visit(blog);

            JsonNode stats = blog.api.get("/api/stats?days=2").json();
            assertThat(Stream.of("/views", "/bot_views", "/subscribers", "/posts/0/views", "/days/1/posts/1")
                            .map(at -> stats.at(at).asInt()))
                    .containsExactly(4, 1, 18, 4, 4);
            assertThat(stats.get("referrers")).hasToString("[{\"name\":\"news.example\",\"count\":2}]");
            assertThat(stats.get("missing")).hasToString("[{\"name\":\"/old/post\",\"count\":2}]");
            assertThat(stats.get("missing_for_bots").findValuesAsText("name")).containsExactly("/wp-login.php");
            assertThat(stats.get("empty_searches").findValuesAsText("name"))
                    .hasSize(2)
                    .contains("zig");
            assertThat(blog.ok("stats").out())
                    .contains("4 views in 30 days", "18 feed subscribers", "4  Hello", "31mred")
                    .doesNotContain("\u001b");

            double hits = blog.metric("devlog_cache_hits_total");
            read(blog, "/blog/hello", "");
            assertThat(blog.metric("devlog_cache_hits_total")).isEqualTo(hits + 1);
            blog.ok("backup", folder.resolve("b.db"));
            assertThat(Files.readString(folder.resolve("b.db"), ISO_8859_1))
                    .contains("news.example")
                    .doesNotContain("192.0.2", "Firefox", "id=secret");
            blog.api.get("/api/stats?days=2000").expect(422);
        }
    }

    @Test
    void instancesAndDaysAddUpAndOneThatIsOffCountsNothing() throws IOException {
        try (Blog first = new Blog(folder.resolve("one")).start();
                Blog second = new Blog(folder.resolve("two"))
                        .with("DEVLOG_DATA", folder.resolve("one/data"))
                        .start()) {
            read(first, "/", "");
            read(second, "/", "");
            second.close();
            assertThat(first.api.get("/api/stats").at("/views")).isEqualTo("2");

            first.advance(Duration.ofDays(1));
            read(first, "/", "");
            read(second.with("DEVLOG_STATS", "off").start(), "/", "");
            assertThat(second.ok("stats").err()).contains("DEVLOG_STATS is off");
            assertThat(first.api.get("/api/stats?days=3").json().get("days").findValuesAsText("views"))
                    .containsExactly("0", "2", "1");
        }
    }
}
