package org.devlog.adapter.web.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.devlog.adapter.web.TestBlog;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.authoring.series.SeriesWriting;
import org.devlog.application.testing.Http;
import org.devlog.application.testing.Pictures;
import org.devlog.domain.Failure;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** After any write, each response from the cache equals the one that is rendered with an empty cache. */
class CachePropertyTest {
    private static final int POSTS = 14;
    private static final int WRITES = 50;
    private static final List<String> TAGS = List.of("java", "Java", "sql", "web");

    private final TestBlog blog = new TestBlog();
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

    @AfterEach
    void stop() {
        blog.close();
    }

    @Test
    void noPageIsStaleAfterAWriteReturns() throws IOException {
        for (int number = 0; number < POSTS; number++) {
            paths.add("/blog/p" + number);
            blog.post(randomFile("p" + number));
        }
        responses();
        double hitsAfterWrites = 0;
        for (int step = 0; step < WRITES; step++) {
            String write = randomWrite();
            int hits = blog.cacheHits();
            Map<String, String> cached = responses();
            hitsAfterWrites += blog.cacheHits() - hits;

            Map<String, String> fresh = uncachedResponses();
            for (String path : paths) {
                assertThat(cached.get(path)).as("%s after %s", path, write).isEqualTo(fresh.get(path));
            }
        }
        assertThat(hitsAfterWrites / WRITES)
                .as("pages that stay cached after a write")
                .isGreaterThan(8);
    }

    @Test
    void anEditOutdatesThePagesThatShowItsPostAndNoOthers() {
        List<String> pages = new ArrayList<>(List.of("/", "/tags", "/robots.txt"));
        for (int day = 1; day <= 5; day++) {
            blog.post("---\ntitle: D" + day + "\ndate: 2020-01-0" + day + "\n---\nText");
            pages.add("/blog/d" + day);
        }
        pages.forEach(blog.site::get);
        blog.post("---\ntitle: Draft\ndraft: true\n---\nText");
        assertThat(cacheMisses(pages)).isEmpty();
        blog.change("d1", PostInput.builder().title("Changed"));
        assertThat(cacheMisses(pages)).containsExactly("/", "/blog/d1", "/blog/d2");
    }

    private List<String> cacheMisses(List<String> pages) {
        List<String> misses = new ArrayList<>();
        for (String path : pages) {
            int hits = blog.cacheHits();
            blog.site.get(path);
            if (blog.cacheHits() == hits) {
                misses.add(path);
            }
        }
        return misses;
    }

    private Map<String, String> responses() {
        Map<String, String> responses = new HashMap<>();
        for (String path : paths) {
            Http.Got got = blog.site.get(path);
            assertThat(got.status()).as(path).isLessThan(500);
            String head = got.status() + " " + got.header("Location") + " " + got.header("Content-Security-Policy");
            responses.put(path, head + "\n" + got.text());
        }
        return responses;
    }

    private Map<String, String> uncachedResponses() {
        PageCache cache = blog.bean(PageCache.class);
        paths.forEach(path -> cache.remove(CanonicalAddress.canonical(path)));
        int hits = blog.cacheHits();
        Map<String, String> responses = responses();
        assertThat(blog.cacheHits()).isEqualTo(hits);
        return responses;
    }

    /** Returns a description of the write. A refused write, as to a deleted post, must leave no stale page either. */
    private String randomWrite() throws IOException {
        String slug = "p" + random.nextInt(POSTS);
        int kind = random.nextInt(12);
        try {
            write(kind, slug);
            return "write " + kind + " on " + slug;
        } catch (Failure refused) {
            return "refused write " + kind + " on " + slug;
        }
    }

    private void write(int kind, String slug) throws IOException {
        switch (kind) {
            case 0 -> blog.change(slug, PostInput.builder().title("T" + random.nextInt()));
            case 1 -> blog.change(slug, PostInput.builder().published(random.nextBoolean()));
            case 2 -> blog.change(slug, PostInput.builder().slug(pick(List.of("about", slug + "x"))));
            case 3 -> blog.change(slug, PostInput.builder().tags(pick(TAGS)));
            case 4 -> blog.app.posts.delete(TestBlog.AUTHOR, slug, post -> true);
            case 5 -> attachImage(slug);
            case 6 ->
                blog.app.series.change(
                        TestBlog.AUTHOR, "one", new SeriesWriting.Input("One " + random.nextInt(), null, null));
            case 7 -> blog.siteFiles(Map.of("devlog.yml", "announce_next_part: true\ntitle: S" + random.nextInt()));
            case 8 -> blog.app.clock.advance(Duration.ofDays(1));
            default -> replaceOrCreate(slug);
        }
    }

    private void attachImage(String slug) throws IOException {
        byte[] png = Pictures.png(1 + random.nextInt(9), 1);
        paths.add("/images/"
                + blog.app
                        .images
                        .attach(TestBlog.AUTHOR, slug, png, "a.png", null)
                        .id());
    }

    private void replaceOrCreate(String slug) {
        try {
            blog.app.posts.change(TestBlog.AUTHOR, slug, TestBlog.inputOf(randomFile(slug)), post -> true);
        } catch (Failure.NotFound deleted) {
            blog.post(randomFile(slug));
        }
    }

    /** Dates are near the blog's present, so that posts appear and expire as its clock moves. */
    private String randomFile(String slug) {
        Instant today = blog.app.clock.instant().plus(Duration.ofHours(12));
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
        String frontMatter = String.join(
                "\n",
                "title: Post " + random.nextInt(100),
                "slug: " + slug,
                "date: " + today.plus(Duration.ofDays(1 - random.nextInt(20))),
                "tags: [" + pick(TAGS) + "]",
                extra);
        String text = "Text %d [a](p%d.md) [b](/blog/p%d) ![c](a.png)"
                .formatted(random.nextInt(), random.nextInt(POSTS), random.nextInt(POSTS));
        return "---\n" + frontMatter + "\n---\n" + text + "\n";
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
