package org.devlog.adapter.api.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import org.devlog.adapter.api.testing.WithListener;
import org.devlog.application.stats.Counted;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.Test;

/** The routes about the blog as a whole: broken links, the export, the site's files and the statistics. */
class BlogRoutesTest extends WithListener {
    @Test
    void brokenLinksAreReportedForAllPostsOrForChosenOnes() {
        createFromFile("# Broken\n\n[a](/blog/nowhere)");
        createFromFile("# Sound");
        assertThat(api.get("/api/links").json().findValuesAsText("slug")).containsExactly("broken");
        assertThat(api.get("/api/links?posts=sound,broken").at("/posts/0/broken_links/0/message"))
                .contains("nowhere");
        assertThat(api.get("/api/links?posts=sound").expect(200).json().path("posts"))
                .isEmpty();
    }

    @Test
    void theExportHoldsEachPostAsAFile() {
        createFromFile("# Exported\n\nIts text");
        assertThat(api.get("/api/export").json().path("files"))
                .anyMatch(file -> file.asText().contains("Its text"));
    }

    @Test
    void theSitesFilesAreServedOnlyWhenAskedFor() {
        String settings = Base64.getEncoder().encodeToString("title: Mine\n".getBytes(UTF_8));
        api.json("PUT", "/api/site", "{'folder':'blog/','files':{'devlog.yml':'" + settings + "'}}")
                .expect(200);
        assertThat(api.get("/api/site").text()).contains("\"folder\":\"blog/\"").doesNotContain(settings);
        assertThat(api.get("/api/site?include_files=true").at("/files/devlog.yml"))
                .isEqualTo(settings);
    }

    @Test
    void theStatisticsCoverTheDaysThatWereAskedFor() {
        listener.blog.tally.add(Counted.VIEW, createFromFile("# Popular"), 5);
        listener.blog.tally.add(Counted.REFERRER, "news.example", 2);
        Http.Got stats = api.get("/api/stats?days=7").expect(200);
        assertThat(stats.json().path("days")).hasSize(7);
        assertThat(stats.at("/views")).isEqualTo("5");
        assertThat(stats.at("/posts/0/slug")).isEqualTo("popular");
        assertThat(stats.at("/referrers/0/name")).isEqualTo("news.example");
    }
}
