package org.devlog.adapter.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.devlog.adapter.web.SharedTestBlog;
import org.devlog.domain.post.Tag;
import org.junit.jupiter.api.Test;

/** Tags with accents, and translations. */
class LanguagesTest extends SharedTestBlog {
    private List<String> postsAt(String path) {
        return blog.page(path).select("main a[href^=/blog/]").eachAttr("href").stream()
                .distinct()
                .toList();
    }

    private List<String> tagLinksOf(String slug) {
        return blog.page("/blog/" + slug).select("article a[href^=/tags/]").eachAttr("href");
    }

    @Test
    void aTagsAddressHasNoAccentsUnlessAnotherTagHasThatAddress() {
        blog.post("---\ntitle: Year\ntags: [Año]\n---\nText");
        blog.post("---\ntitle: Hidden\ndraft: true\ntags: [ano]\n---\nText");
        assertThat(tagLinksOf("year")).containsExactly("/tags/ano");
        assertThat(postsAt("/tags/ano")).containsExactly("/blog/year");
        assertThat(postsAt("/posts?tags=ano")).containsExactly("/blog/year");

        blog.post("---\ntitle: Both\ntags: [año, ano, AÑO]\n---\nText");
        assertThat(tagLinksOf("year")).containsExactly("/tags/a%C3%B1o");
        assertThat(tagLinksOf("both")).containsExactly("/tags/a%C3%B1o", "/tags/ano");
        assertThat(postsAt("/tags/ano")).containsExactly("/blog/both");
        assertThat(postsAt("/tags/a%C3%B1o")).containsExactly("/blog/both", "/blog/year");
        assertThat(postsAt("/posts?tags=a%C3%B1o")).containsExactly("/blog/both", "/blog/year");
        assertThat(site.get("/atom.xml?tags=a%C3%B1o").text())
                .contains("term=\"año\"", "term=\"ano\"", "/atom.xml?tags=a%C3%B1o");
        assertThat(site.get("/tag/a%C3%B1o/").header("Location")).isEqualTo("/tags/a%C3%B1o");
    }

    @Test
    void ofTwoTagsWithAccentsTheOneThatWasUsedFirstKeepsItsAddress() {
        blog.post("---\ntitle: Fishing\ndate: 2020-01-01\ntags: [pêche]\n---\nText");
        blog.post("---\ntitle: Sin\ndate: 2021-01-01\ntags: [péché]\n---\nText");
        assertThat(postsAt("/tags/peche")).containsExactly("/blog/fishing");
        assertThat(postsAt(tagLinksOf("sin").get(0))).containsExactly("/blog/sin");
    }

    @Test
    void caseAndUnicodeFormDoNotMakeAnotherTag() {
        assertThat(Tag.parse("İzmir, izmir, Caf\u00e9, cafe\u0301, мой, мои, 🎉, 🎈"))
                .extracting(Tag::name)
                .containsExactly("İzmir", "Caf\u00e9", "мой", "мои", "🎉", "🎈");
    }

    private List<String> languagesOf(String slug) {
        return blog.page("/blog/" + slug).select("head link[rel=alternate][hreflang]").stream()
                .map(link -> link.attr("hreflang") + " " + link.attr("href"))
                .toList();
    }

    @Test
    void aTranslatedPostNamesEachVisibleLanguageOnceWithItsOwn() {
        blog.post("---\ntitle: Hello\ntranslationKey: hi\n---\nText");
        blog.post("---\ntitle: Salut\nlang: fr\ndraft: true\ntranslationKey: hi\n---\nText");
        assertThat(languagesOf("hello")).isEmpty();

        blog.post("---\ntitle: Oi\nlang: pt_br\ntranslationKey: hi\n---\nText");
        List<String> both = List.of("en https://blog.example/blog/hello", "pt-BR https://blog.example/blog/oi");
        assertThat(languagesOf("hello")).isEqualTo(both);
        assertThat(languagesOf("oi")).isEqualTo(both);

        blog.post("---\ntitle: Ola\nlang: pt-BR\ntranslationKey: hi\n---\nText");
        assertThat(languagesOf("oi")).isEqualTo(both);
    }
}
