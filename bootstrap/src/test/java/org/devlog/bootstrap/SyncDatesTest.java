package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What a sync and the site make of a file's date. */
class SyncDatesTest extends SharedBlog {
    @Test
    void datesWithNoZoneFollowATimeZoneThatIsSetLater() throws IOException {
        blog.file("zones/fixed.md", "---\ndate: 2024-03-01T00:00:00Z\n---\nText");
        blog.file("zones/2024-04-01-named.md", "Text");
        blog.file("zones/ending.md", "---\ndate: 2024-01-01T00:00:00Z\nexpires: 2124-01-01\n---\nText");
        Path folder =
                blog.file("zones/local.md", "---\ndate: 2024-03-01\n---\nText").getParent();
        blog.ok("sync", folder);

        blog.file("zones/devlog.yml", "timezone: America/Los_Angeles");
        assertThat(blog.ok("sync", folder).out()).contains("3 updated", "1 unchanged");
        assertThat(site.get("/blog/local").text()).contains("March 1, 2024", "2024-03-01T08:00:00Z");
        assertThat(site.get("/blog/named").text()).contains("April 1, 2024");
        assertThat(blog.ok("list").out()).containsPattern("2024-03-01 +local").containsPattern("2024-02-29 +fixed");
    }

    @Test
    void anOldPostHasNotChangedSinceItsDate() throws IOException {
        blog.ok(
                "sync",
                blog.file("old/old.md", "---\ndate: 2019-05-01T10:00:00Z\ntags: old\n---\nText")
                        .getParent());
        String date = "2019-05-01T10:00:00Z";
        assertThat(site.get("/sitemap.xml").text()).contains("/blog/old</loc><lastmod>" + date);
        assertThat(site.get("/atom.xml?tags=old").text()).contains("</published><updated>" + date);
        assertThat(site.get("/feed.json?tags=old").at("/items/0/date_modified")).isEqualTo(date);
        assertThat(site.get("/blog/old").text()).contains("\"dateModified\":\"" + date);
    }

    @Test
    void aSeriesIsInTheOrderOfItsDatesAcrossBatches() throws IOException {
        // The first file fills a batch by itself.
        blog.file("parts/a.md", "---\nseries: Long\ndate: 2024-03-02\n---\n" + " ".repeat(2 << 20) + "\nLater");
        blog.ok(
                "sync",
                blog.file("parts/b.md", "---\nseries: Long\ndate: 2024-03-01\n---\nEarlier")
                        .getParent());
        assertThat(site.get("/api/series/long").text()).containsSubsequence("\"slug\":\"b\"", "\"slug\":\"a\"");
    }
}
