package org.devlog.siteimport.sitemap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.devlog.siteimport.sitemap.SitemapReport.Unanswered;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the author is told about the addresses that will not answer. */
class SitemapCheckTest {
    private OldSiteFolder folder;

    @BeforeEach
    void open(@TempDir Path root) {
        folder = new OldSiteFolder(root);
    }

    private Unanswered onlyFailure() throws IOException {
        assertThat(folder.report().unanswered()).hasSize(1);
        return folder.report().unanswered().get(0);
    }

    @Test
    void theServersOwnPagesListsAndTagsAnswer() throws IOException {
        folder.post("locks.md", "tags: [java]").file(".site/about.md", "Me");
        folder.sitemap(
                "/", "/about/", "/blog/", "/page/2/", "/tags/java/", "/category/java.html", "/rss.xml", "/tags/gone/");

        assertThat(onlyFailure().address()).isEqualTo("/tags/gone/");
        assertThat(onlyFailure().frontMatter()).isEqualTo("listed_at: [\"/tags/gone/\"]");

        folder.post("locks.md", "tags: [java]", onlyFailure().frontMatter());
        assertThat(folder.report().unanswered()).isEmpty();
    }

    /** Each "~" is a line break, and "%s" is the place of the line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ---~title: A~%s~---                       | aliases: ["/older"]    | aliases: ["/older", "/dor-locks%C3%A9/"]
            +++~title = "A"~%s~+++                    | aliases = ["/older"]   | aliases = ["/older", "/dor-locks%C3%A9/"]
            {~%s~"title": "A"~}                       | "aliases": ["/older"], | "aliases": ["/older", "/dor-locks%C3%A9/"],
            Title: A~Date: 2020-01-02~%s~             | Aliases: /older        | Aliases: /older, /dor-locks%C3%A9/
            """)
    void theLineForTheNearestPostMakesTheAddressAnswer(String header, String before, String line) throws IOException {
        String text = header.replace('~', '\n') + "\nText\n";
        folder.file("door-locks.md", text.formatted(before))
                .post("doors.md", "title: B")
                .sitemap("/dor-locks%C3%A9/");

        assertThat(onlyFailure()).extracting("nearest", "frontMatter").containsExactly("door-locks.md", line);

        folder.file("door-locks.md", text.formatted(line));
        assertThat(folder.report().unanswered()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /x/intro       | Several posts fit it equally well: a/intro.md, b/intro.md
            /blog/intro    | Several posts fit it equally well
            /x/secret      | Its post, secret.md, is not published
            /series/locks  | Devlog keeps this path for its own pages, so it cannot lead to locks.md
            /zzz           | No post resembles it
            /changelog     | a file such as CHANGELOG.md. Such files are left out because they are for the repository
            /about         | The blog has no About page
            """)
    void eachCauseIsNamed(String address, String reason) throws IOException {
        folder.post("a/intro.md", "title: A").post("b/intro.md", "title: B").post("locks.md", "title: C");
        folder.post("secret.md", "draft: true")
                .file("CHANGELOG.md", "# Changes")
                .sitemap(address);

        assertThat(onlyFailure().reason()).contains(reason);
    }

    @Test
    void anAddressThatAnotherPostsSlugHidesIsReported() throws IOException {
        folder.post("a/intro.md", "title: A").post("blog/intro.md", "title: B").sitemap("/blog/intro");

        assertThat(onlyFailure().reason()).startsWith("It belongs to blog/intro.md, but leads to a/intro.md.");
    }

    @Test
    void anAddressWithAQueryAnswersOnlyIfItIsOneOfWordPress() throws IOException {
        folder.post("locks.md", "title: Locks").naming("feed.xml").file("feed.xml", """
                <feed><entry><title>Locks</title><link href="/?p=12"/></entry>
                <entry><link href="/show?id=1"/></entry><entry><link href="/show?id=2"/></entry></feed>""");

        assertThat(folder.entry("locks.md").keys().text("wordpress_id")).contains("12");
        assertThat(folder.report().unanswered()).extracting("address").containsExactly("/show?id=1", "/show?id=2");
    }
}
