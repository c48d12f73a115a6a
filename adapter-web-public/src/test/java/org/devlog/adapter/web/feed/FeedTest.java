package org.devlog.adapter.web.feed;

import static org.assertj.core.api.Assertions.assertThat;

import com.rometools.rome.feed.synd.SyndEntry;
import com.rometools.rome.io.FeedException;
import com.rometools.rome.io.SyndFeedInput;
import java.io.StringReader;
import java.util.List;
import org.devlog.adapter.web.SharedTestBlog;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.Test;

class FeedTest extends SharedTestBlog {
    private SyndEntry onlyEntryOf(String feed) throws FeedException {
        String xml = site.get(feed).expect(200).text();
        List<SyndEntry> entries =
                new SyndFeedInput().build(new StringReader(xml)).getEntries();
        assertThat(entries).hasSize(1);
        return entries.get(0);
    }

    @Test
    void feedsAreWellFormedAndTheirLinksAbsolute() throws FeedException {
        blog.post("---\ntitle: Fish & <chips>\ntags: fed\n---\n]]> \u0001 & [a](other.md) [b](#top) ![c](/c.png)");
        for (String feed : List.of("/feed.xml?tags=fed", "/atom.xml?tags=fed")) {
            SyndEntry entry = onlyEntryOf(feed);
            assertThat(entry.getTitle()).isEqualTo("Fish & <chips>");
            assertThat(entry.getContents().get(0).getValue())
                    .contains(
                            "https://blog.example/blog/other",
                            "https://blog.example/blog/fish-chips#top",
                            "https://blog.example/c.png");
        }
    }

    @Test
    void aPostHasOneIdInAllFeedsAndKeepsItWhenItIsRenamed() throws FeedException {
        blog.post("---\ntitle: Lunch\ntags: meal\n---\n");
        String id = onlyEntryOf("/feed.xml?tags=meal").getUri();
        assertThat(onlyEntryOf("/atom.xml?tags=meal").getUri()).isEqualTo(id);

        blog.change("lunch", PostInput.builder().slug("supper").title("Supper"));
        assertThat(onlyEntryOf("/feed.xml?tags=meal").getUri()).isEqualTo(id);
        Http.Got json = site.get("/feed.json?tags=meal");
        assertThat(json.at("/items/0/id")).isEqualTo(id);
        assertThat(json.at("/items/0/url")).isEqualTo("https://blog.example/blog/supper");
    }

    @Test
    void aFilteredFeedIsNamedAfterItsFilters() {
        blog.post("---\ntitle: Filtered\ntags: SQLite\nseries: Queues\n---\n");
        assertThat(site.get("/feed.json?tags=sqlite&series=queues").at("/title"))
                .isEqualTo("Blog: Queues, SQLite");
    }

    @Test
    void anAtomEntryNamesItsLanguageOnlyIfThePostDoes() {
        blog.post("---\ntitle: Hallo\nlang: de\ntags: spoken\n---\n");
        blog.post("---\ntitle: Hello\ntags: spoken\n---\n");
        assertThat(site.get("/atom.xml?tags=spoken").text()).contains("<entry xml:lang=\"de\">", "<entry>");
    }

    @Test
    void robotsTxtPointsToTheSitemapWhichListsPostsSeriesAndTags() {
        blog.post("---\ntitle: Mapped\ntags: maps\nseries: Atlas\n---\n");
        assertThat(site.get("/robots.txt").text()).contains("Sitemap: https://blog.example/sitemap.xml");
        assertThat(site.get("/sitemap.xml").text())
                .contains(
                        "<loc>https://blog.example/blog/mapped</loc><lastmod>2025-06-01T12:00:00Z</lastmod>",
                        "<loc>https://blog.example/series/atlas</loc>",
                        "<loc>https://blog.example/tags/maps</loc>");
    }
}
