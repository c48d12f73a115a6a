package org.devlog.adapter.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.devlog.adapter.web.SharedTestBlog;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SearchTest extends SharedTestBlog {
    @BeforeAll
    void fill() {
        for (int day = 1; day <= 12; day++) {
            String tags = day % 2 == 0 ? "SQLite" : "Reliability";
            blog.post("---\ntitle: Note %d\ndate: 2020-01-%02d\ntags: %s\n---\nWe use a gadget."
                    .formatted(day, day, tags));
        }
    }

    @Test
    void resultsAreCountedMarkedAndNotIndexed() {
        Document page = blog.page("/posts?search=gadget&tags=sqlite");
        assertThat(page.select("#Count").text()).isEqualTo("6 posts");
        assertThat(page.select(".cards mark").eachText()).hasSize(6).containsOnly("gadget");
        assertThat(page.select("meta[name=robots]").attr("content")).isEqualTo("noindex");
    }

    @Test
    void eachActiveFilterIsALinkThatRemovesIt() {
        Document page = blog.page("/posts?search=gadget&tags=sqlite");
        assertThat(page.select("#Active a").eachText()).containsExactly("“gadget”", "#SQLite");
        assertThat(page.select("#Active a").eachAttr("href"))
                .containsExactly("/posts?tags=sqlite", "/posts?search=gadget");
        assertThat(page.select("#Suggested a").eachText()).containsExactly("#Reliability");
    }

    @Test
    void aTagThatCompletesTheLastWordComesFirstAndReplacesIt() {
        assertThat(blog.page("/posts?search=gadget+sq").select("#Suggested a").eachAttr("href"))
                .containsExactly("/posts?search=gadget&tags=sqlite", "/posts?search=gadget+sq&tags=reliability");
    }

    @Test
    void aSearchThatIsTooLongGetsAPageThatSaysSo() {
        Document page = site.get("/posts?search=" + "a".repeat(500)).expect(422).html();
        assertThat(page.select(".lead").text()).startsWith("The search is");
    }

    @Test
    void aLongListHasPages() {
        assertThat(blog.page("/").select(".pages a").eachAttr("href")).containsExactly("/posts?page=2");
        Document last = blog.page("/posts?page=2");
        assertThat(last.select(".cards h2").eachText()).containsExactly("Note 2", "Note 1");
        assertThat(last.select(".pages a").eachAttr("href")).containsExactly("/");
        site.get("/posts?page=3").expect(404);
    }
}
