package org.devlog.adapter.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.Test;

/** No route shows a post before readers may see it. */
class VisibilityTest extends SharedTestBlog {
    private static final List<String> LISTS = List.of(
            "/",
            "/posts?tags=common",
            "/tags",
            "/tags/common",
            "/series",
            "/series/mixed",
            "/blog/shown",
            "/archive",
            "/feed.xml",
            "/atom.xml",
            "/feed.json",
            "/sitemap.xml",
            "/api/posts?allow_unpublished=true",
            "/api/posts?search=secret",
            "/api/tags",
            "/api/series",
            "/api/series/mixed");
    private static final List<String> HIDDEN = List.of(
            "/blog/secret",
            "/blog/secret-2",
            "/old-secret",
            "/api/posts/secret",
            "/tags/secrettag",
            "/series/secret-series");

    @Test
    void draftsAndScheduledPostsShowNowhere() {
        blog.post("---\ntitle: Shown\nseries: Mixed\ntags: common\n---\ntext");
        for (String hidden : List.of("draft: true", "date: 2999-01-01")) {
            blog.post("""
                    ---
                    title: Secret
                    %s
                    tags: common, secrettag
                    series: Mixed
                    series_position: 1
                    aliases: [/old-secret]
                    ---
                    secret [x](/blog/shown)
                    """.formatted(hidden));
        }
        blog.post("---\ntitle: Secret too\ndraft: true\nseries: Secret series\n---\n");

        for (String path : LISTS) {
            assertThat(site.get(path).expect(200).text()).as(path).doesNotContainIgnoringCase("secret");
        }
        HIDDEN.forEach(path -> site.get(path).expect(404));
        assertThat(site.get("/blog/shown").text()).contains("Part 1 of 1");
        assertThat(blog.page("/posts?search=secret").select("#Count").text()).isEqualTo("0 posts");
    }

    @Test
    void aScheduledPostAppearsInAListThatWasCached() {
        blog.post("---\ntitle: Soon\ndate: " + blog.app.clock.instant().plusSeconds(60) + "\ntags: timed\n---\n");
        assertThat(site.get("/posts?tags=timed").text()).doesNotContain("Soon");
        blog.app.clock.advance(Duration.ofSeconds(61));
        assertThat(site.get("/posts?tags=timed").text()).contains("Soon");
    }

    @Test
    void aPreviewShowsADraftAndIsNeitherStoredNorIndexed() {
        blog.post("---\ntitle: Unfinished\ndraft: true\n---\nEarly words");
        Http.Got preview = site.get(blog.previewPath("unfinished")).expect(200);
        assertThat(preview.html().select(".prose").text()).isEqualTo("Early words");
        assertThat(preview.header("Cache-Control")).isEqualTo("no-store");
        assertThat(preview.header("X-Robots-Tag")).isEqualTo("noindex");
        assertThat(preview.header("Referrer-Policy")).isEqualTo("no-referrer");
        site.get("/preview/made-up").expect(404);
    }
}
