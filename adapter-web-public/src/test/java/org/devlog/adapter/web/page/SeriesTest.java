package org.devlog.adapter.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.devlog.adapter.web.SharedTestBlog;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class SeriesTest extends SharedTestBlog {
    @Test
    void aPartLinksToItsNeighboursInTheSeries() {
        for (String title : List.of("First", "Second", "Third")) {
            blog.post("---\ntitle: " + title + "\nseries: Trilogy\n---\n");
        }
        Document second = blog.page("/blog/second");
        assertThat(second.select(".kicker").text()).isEqualTo("Part 2 of 3 · Trilogy");
        assertThat(second.select(".steps a").eachAttr("href")).containsExactly("/blog/first", "/blog/third");
        assertThat(blog.page("/blog/first").select(".steps a").eachAttr("rel")).containsExactly("next");
        assertThat(blog.page("/series/trilogy").select(".cards h2").eachText())
                .containsExactly("First", "Second", "Third");
        assertThat(blog.page("/series").select(".cards li").eachText()).contains("Trilogy 3 parts");
    }

    @Test
    void aSeriesAnnouncesOnlyTheDateOfItsNextPartAndOnlyIfTheOwnerAsks() {
        blog.post("---\ntitle: One\nseries: Saga\ndate: 2020-01-01\n---\n");
        blog.post("---\ntitle: Surprise\nseries: Saga\ndate: 2999-04-05\n---\n");
        assertThat(site.get("/series/saga").text()).doesNotContain("2999");

        blog.siteFiles(Map.of("devlog.yml", "announce_next_part: true"));
        for (String path : List.of("/series/saga", "/blog/one")) {
            assertThat(site.get(path).text()).contains("April 5, 2999").doesNotContain("Surprise");
        }
    }
}
