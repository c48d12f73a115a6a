package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.devlog.application.testing.Http;
import org.devlog.application.testing.Pictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** After any write, each answer of a server that has cached it equals that of a server which has cached nothing. */
class CachePropertyTest {
    private static final int POSTS = 14;
    private static final int WRITES = 50;
    private static final List<String> TAGS = List.of("java", "Java", "sql", "web");

    @TempDir
    Path folder;

    private final Random random = new Random(17);
    private final Set<String> paths = new LinkedHashSet<>(List.of(
            "/",
            "/posts?page=2",
            "/posts?tags=sql",
            "/posts?series=one",
            "/posts?search=text",
            "/archive",
            "/about",
            "/tags",
            "/tags/java",
            "/tags/web",
            "/series",
            "/series/one",
            "/series/two",
            "/feed.xml",
            "/feed.json?tags=java",
            "/atom.xml?series=one",
            "/sitemap.xml",
            "/api/posts",
            "/api/tags",
            "/old/0",
            "/old/1",
            "/category/sql/feed",
            "/?p=1"));
    private Duration ahead = Duration.ZERO;

    @Test
    void noPageIsStaleAfterAWriteReturns() throws IOException {
        try (Blog blog = new Blog(folder).start()) {
            for (int number = 0; number < POSTS; number++) {
                paths.add("/blog/p" + number);
                blog.post(file("p" + number)).expect(201);
            }
            answers(blog);
            double hitsAfterWrites = 0;
            for (int step = 0; step < WRITES; step++) {
                String done = write(blog);
                double hits = blog.metric("devlog_cache_hits_total");
                Map<String, String> cached = answers(blog);
                hitsAfterWrites += blog.metric("devlog_cache_hits_total") - hits;

                emptyTheCache(blog, step);
                Map<String, String> fresh = answers(blog);
                cached.forEach((path, answer) ->
                        assertThat(answer).as("%s after %s", path, done).isEqualTo(fresh.get(path)));
            }
            assertThat(hitsAfterWrites / WRITES)
                    .as("pages that outlive a write")
                    .isGreaterThan(8);
        }
    }

    @Test
    void anEditOutdatesThePagesThatShowItsPostAndNoOthers() throws IOException {
        try (Blog blog = new Blog(folder).start()) {
            List<String> pages = new ArrayList<>(List.of("/", "/tags", "/robots.txt"));
            for (int day = 1; day <= 5; day++) {
                blog.post("---\ntitle: D" + day + "\ndate: 2020-01-0" + day + "\n---\nText")
                        .expect(201);
                pages.add("/blog/d" + day);
            }
            pages.forEach(blog.site::get);
            blog.post("---\ntitle: Draft\ndraft: true\n---\nText").expect(201);
            assertThat(rendered(blog, pages)).isEmpty();
            blog.api.json("PATCH", "/api/posts/d1", "{'title':'Changed'}").expect(200);
            assertThat(rendered(blog, pages)).containsExactly("/", "/blog/d1", "/blog/d2");
        }
    }

    /** Only an answer that was not taken straight from the cache has a request id. */
    private static List<String> rendered(Blog blog, List<String> pages) {
        return pages.stream()
                .filter(path -> blog.site.get(path).header("X-Request-Id") != null)
                .toList();
    }

    private Map<String, String> answers(Blog blog) {
        return paths.stream().collect(Collectors.toMap(path -> path, path -> {
            Http.Got got = blog.site.get(path);
            return got.status() + " " + got.header("Location") + " " + got.header("Content-Security-Policy") + "\n"
                    + got.text();
        }));
    }

    /** A purge empties the cache, and that of a draft changes nothing that readers see. */
    private static void emptyTheCache(Blog blog, int step) {
        blog.post("---\ntitle: Scratch " + step + "\ndraft: true\n---\nx").expect(201);
        blog.api.json("POST", "/api/posts/scratch-" + step + "/purge", "{}").expect(200);
        assertThat(rendered(blog, List.of("/robots.txt"))).hasSize(1);
    }

    /** Some writes are refused, as when their post is deleted, and that must change nothing either. */
    private String write(Blog blog) throws IOException {
        String slug = "p" + random.nextInt(POSTS);
        String post = "/api/posts/" + slug;
        int kind = random.nextInt(12);
        switch (kind) {
            case 0 -> blog.api.json("PATCH", post, "{'title':'T" + random.nextInt() + "'}");
            case 1 -> blog.api.json("PATCH", post, "{'published':" + random.nextBoolean() + "}");
            case 2 -> blog.api.json("PATCH", post, "{'slug':'" + pick(List.of("about", slug + "x")) + "'}");
            case 3 -> blog.api.json("PATCH", post, "{'tags':'" + pick(TAGS) + "'}");
            case 4 -> blog.api.json("DELETE", post, "");
            case 5 ->
                paths.add("/images/"
                        + blog.api
                                .upload(slug, "a.png", Pictures.png(1 + random.nextInt(9), 1))
                                .at("/id"));
            case 6 -> blog.api.json("PATCH", "/api/series/one", "{'title':'One " + random.nextInt() + "'}");
            case 7 ->
                blog.ok(
                        "sync",
                        blog.file("site/devlog.yml", "announce_next_part: true\ntitle: S" + random.nextInt())
                                .getParent());
            case 8 -> {
                blog.advance(Duration.ofDays(1));
                ahead = ahead.plusDays(1);
            }
            default -> {
                if (blog.api
                                .send("PUT", post, "text/markdown", file(slug).getBytes(UTF_8))
                                .status()
                        == 404) {
                    blog.post(file(slug));
                }
            }
        }
        return "write " + kind + " on " + slug;
    }

    /** Dates lie around the server's present, so that posts appear and expire as its clock moves. */
    private String file(String slug) {
        Instant today = Instant.now().plus(ahead).plus(Duration.ofHours(12)).truncatedTo(ChronoUnit.SECONDS);
        String extra = pick(List.of(
                "",
                "",
                "",
                "series: One",
                "series: One",
                "series: Two",
                "type: page",
                "translationKey: same",
                "cover: a.png",
                "wordpress_id: 1",
                "aliases: [/old/" + random.nextInt(2) + "]",
                "expires: " + today.plus(Duration.ofDays(1))));
        return "---\ntitle: Post " + random.nextInt(100) + "\nslug: " + slug + "\ndate: "
                + today.plus(Duration.ofDays(1 - random.nextInt(20))) + "\ntags: [" + pick(TAGS) + "]\n" + extra
                + "\n---\nText " + random.nextInt() + " [a](p" + random.nextInt(POSTS) + ".md) [b](/blog/p"
                + random.nextInt(POSTS) + ") ![c](a.png)\n";
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
