package org.devlog.adapter.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.devlog.adapter.web.SharedTestBlog;
import org.devlog.adapter.web.TestBlog;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.contract.Instance;
import org.devlog.application.testing.Http;
import org.devlog.domain.post.Post;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class PostPageTest extends SharedTestBlog {
    @Test
    void aNameInBackticksIsShownAsCodeAndTheTitleStaysText() {
        Post post = blog.post("---\ntitle: 'Ticks in `Vec<b>` and a ` alone'\n---\nText");
        Document page = blog.page(post.path());
        assertThat(page.select("h1").text()).isEqualTo("Ticks in `Vec<b>` and a ` alone");
        assertThat(page.selectFirst("h1 code").ownText()).isEqualTo("Vec<b>");
    }

    @Test
    void markupInAnyFieldStaysText() throws IOException {
        String markup = "</script><img src=x onerror=alert(1)>[[${7*7}]]";
        blog.app.create(Instance.input(markup, "[[${7*7}]]")
                .slug("markup")
                .subtitle(markup)
                .excerpt(markup)
                .tags(markup)
                .series(markup));
        String escaped = TestBlog.escape(markup);
        for (String path : List.of(
                "/blog/markup", "/", "/tags", "/series", "/posts?search=" + escaped, "/posts?series=" + escaped)) {
            Document page = blog.page(path);
            assertThat(page.select("img, [onerror]")).as(path).isEmpty();
            assertThat(page.text()).as(path).contains(markup);
        }
        Document post = blog.page("/blog/markup");
        JsonNode jsonLd = new ObjectMapper()
                .readTree(post.selectFirst("[type=application/ld+json]").data());
        assertThat(jsonLd.path("headline").asText()).isEqualTo(markup);
        assertThat(post.selectFirst("link[rel=canonical]").attr("href")).isEqualTo("https://blog.example/blog/markup");
        assertThat(post.selectFirst("[property=og:title]").attr("content")).isEqualTo(markup);
    }

    @Test
    void aLongPostListsItsTwoHighestLevelsOfHeading() {
        String headings = "### Early\n\n## One\n\n### Under\n\n#### Deep\n\n## Two\n\n";
        blog.post("# Long\n\n" + headings + "word ".repeat(700));
        blog.post("# Short\n\n" + headings);
        Document page = blog.page("/blog/long");
        assertThat(page.select(".contents li").eachText()).containsExactly("Early", "One", "Under", "Two");
        assertThat(page.select(".contents .sub").eachText()).containsExactly("Under");
        assertThat(page.select("script[src$=contents.js]")).hasSize(1);
        assertThat(blog.page("/blog/short").select(".contents, script[src$=contents.js]"))
                .isEmpty();
    }

    @Test
    void aCrossPostNamesItsSourceAndIsNotInTheSitemap() {
        blog.post("---\ntitle: Borrowed\ncanonical_url: https://first.example/a?b\n---\n");
        Document page = blog.page("/blog/borrowed");
        assertThat(page.select(".source").text()).isEqualTo("First published at first.example");
        assertThat(page.select("link[rel=canonical]").attr("href")).isEqualTo("https://first.example/a?b");
        assertThat(site.get("/sitemap.xml").text()).doesNotContain("borrowed");
    }

    @Test
    void whiteSpaceInACodeBlockIsKept() {
        blog.post("# Indented\n\n```\nif a:\n\n    b\n```");
        assertThat(blog.page("/blog/indented").selectFirst("pre").wholeText()).isEqualTo("if a:\n\n    b\n");
    }

    @Test
    void aPostWithNoCoverHasASocialCardWhileItIsVisible() {
        blog.post("# Carded");
        String first = URI.create(blog.page("/blog/carded")
                        .select("meta[property=og:image]")
                        .attr("content"))
                .getPath();
        Http.Got card = site.get(first).expect(200);
        assertThat(card.text()).isEqualTo("Carded\nBlog\nJune 1, 2025  ·  blog.example");
        site.get(first, "If-None-Match", card.header("ETag")).expect(304);

        blog.change("carded", PostInput.builder().title("Renamed"));
        String second = site.get(first).expect(302).header("Location");
        assertThat(site.get(second).text()).startsWith("Renamed");

        blog.change("carded", PostInput.builder().published(false));
        site.get(first).expect(404);
        site.get(second).expect(404);
    }
}
