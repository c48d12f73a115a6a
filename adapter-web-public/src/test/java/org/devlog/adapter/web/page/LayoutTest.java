package org.devlog.adapter.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.devlog.adapter.web.SharedTestBlog;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What all pages share: the menu, the owner's snippets and the security headers. */
class LayoutTest extends SharedTestBlog {
    private static final String POLICY = "Content-Security-Policy";

    @BeforeAll
    void fill() {
        blog.post("---\ntitle: Hello\ntags: a\n---\nWords");
        blog.post("---\ntitle: Uses\ntype: page\n---\nWords");
        blog.post("---\ntitle: Draft\ndraft: true\n---\nWords");
    }

    @Test
    void theMenuHasTheSectionsWithContentUnlessTheOwnerLinksToThem() {
        blog.siteFiles(Map.of(".site/about.md", "# Me"));
        assertThat(blog.page("/").select("#Menu a").eachText()).containsExactly("Tags", "About");
        blog.siteFiles(Map.of(".site/about.md", "# Me", "devlog.yml", "nav: {Topics: /tags/}"));
        assertThat(blog.page("/").select("#Menu a").eachText()).containsExactly("About", "Topics");
    }

    @Test
    void onlyAPublishedPostGetsTheSnippetAfterItAndThatSnippetsHosts() {
        blog.siteFiles(Map.of("devlog.yml", "hosts: [comments.example]", ".site/after-post.html", "<b>Comments</b>"));
        Http.Got post = site.get("/blog/hello");
        assertThat(post.html().select(".after-post").text()).isEqualTo("Comments");
        assertThat(post.header(POLICY)).contains("default-src 'self' https://comments.example;");
        for (String path : List.of("/", blog.app.post("uses").path(), blog.previewPath("draft"))) {
            Http.Got page = site.get(path).expect(200);
            assertThat(page.html().select(".after-post")).as(path).isEmpty();
            assertThat(page.header(POLICY)).as(path).doesNotContain("comments.example");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/", "/feed.xml", "/sitemap.xml", "/api/posts", "/tags", "/about", "/health", "/favicon.ico"})
    void everyResponseHasAPolicyAndNoCookieAndHeadGivesItsLength(String path) {
        blog.siteFiles(Map.of(".site/about.md", "# Me"));
        Http.Got get = site.get(path).expect(200);
        assertThat(get.header(POLICY)).contains("default-src");
        assertThat(get.header("Set-Cookie")).isNull();
        assertThat(site.json("HEAD", path, "").expect(200).header("Content-Length"))
                .isEqualTo(String.valueOf(get.bytes().length));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/blog/hello", "/archive", "/tags", "/series", "/missing"})
    void aTemplatesIndentationAndCommentsAreNotSent(String path) {
        assertThat(site.get(path).text()).startsWith("<!doctype html>").doesNotContain("\n ", "<!--");
    }
}
