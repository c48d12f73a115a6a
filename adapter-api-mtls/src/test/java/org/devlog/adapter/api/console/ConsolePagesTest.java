package org.devlog.adapter.api.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.devlog.adapter.api.testing.ConsoleClient;
import org.devlog.adapter.api.testing.WithListener;
import org.devlog.application.stats.Counted;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The console's pages other than the editor and the sign-in. */
class ConsolePagesTest extends WithListener {
    private ConsoleClient console;

    @BeforeAll
    void signIn() {
        console = ConsoleClient.signedOut(api)
                .signIn(ConsoleClient.enrol(listener).get(0));
    }

    @Test
    void postsAreFoundByTitleAndGroupedByStatus() {
        createPost("{'title':'Grouped draft','content':''}");
        createPost("{'title':'Grouped later','content':'','published':true,'published_at':'2999-01-01T09:30:00Z'}");
        createPost("{'title':'Grouped live','content':'','published':true,'published_at':'2020-01-02'}");
        createPost("{'title':'Unrelated','content':''}");
        Document page = console.page("/console?find=grouped");
        assertThat(page.select("#Drafts a").eachText()).containsExactly("Grouped draft");
        assertThat(page.select("#Scheduled li small").eachText()).containsExactly("2999-01-01 09:30");
        assertThat(page.select("#Published li small").eachText()).containsExactly("2020-01-02");
        assertThat(page.select("#Expired")).isEmpty();
    }

    @Test
    void twoPartsOfASeriesSwapPlaces() {
        String first = createFromFile("---\ntitle: One\nseries: Saga\n---\n");
        String second = createFromFile("---\ntitle: Two\nseries: Saga\n---\n");
        String form = console.page("/console/series").selectFirst("main form").attr("action");
        console.post(form, "post", first, "post", second, "swap", "1").expect(303);
        assertThat(console.page("/console/series").select("main li a").eachText())
                .containsExactly("1. Two", "2. One");
    }

    @Test
    void theHistoryShowsADiffAndReverts() {
        String id = createFromFile("# Revised\n\nOld\n");
        api.json("PATCH", "/api/posts/" + id, "{'content':'New\\n'}").expect(200);
        Document page = console.page("/console/posts/" + id + "/history");
        assertThat(page.select(".removed").eachText()).containsExactly("-Old");
        assertThat(page.select(".added").eachText()).containsExactly("+New");
        assertThat(page.selectFirst(".diff").textNodes())
                .as("white space between the lines")
                .isEmpty();
        console.post("/console/posts/" + id + "/revert", "revision", "1").expect(303);
        assertThat(api.get("/api/posts/" + id).at("/data/content")).isEqualTo("Old\n");
    }

    @Test
    void brokenLinksAreListed() {
        createFromFile("# Linking\n\n[a](gone.md)");
        assertThat(console.page("/console/links").select("main li").text()).contains("gone.md");
    }

    @Test
    void barsAreScaledToTheLongest() {
        listener.blog.tally.add(Counted.REFERRER, "large.example", 2_000);
        listener.blog.tally.add(Counted.REFERRER, "small.example", 500);
        Document page = console.page("/console/stats");
        assertThat(page.select(".ranking li").eachText()).containsExactly("large.example 2,000", "small.example 500");
        assertThat(page.select(".ranking rect").eachAttr("width")).containsExactly("100", "25");
    }

    @Test
    void aFailureIsShownAsAPage() {
        assertThat(console.get("/console/posts/999")
                        .expect(404)
                        .html()
                        .select(".problem")
                        .text())
                .contains("no post");
    }
}
