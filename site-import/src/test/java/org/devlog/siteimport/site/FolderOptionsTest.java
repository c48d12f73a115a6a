package org.devlog.siteimport.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.devlog.format.frontmatter.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderOptionsTest {
    private static final OldSite SITE = OldSite.at("https://old.example", List.of(), Fields.NONE);

    private static Entry applied(Fields options, Fields frontMatter) {
        Entry post = Entry.of("posts/go/2020-01-02-hello.md", true, frontMatter, List.of());
        return new FolderOptions(options.with("posts", "posts")).appliedTo(post, SITE);
    }

    @ParameterizedTest
    @CsvSource({
        "/:year/:month/:slug/, /2020/01/hello/",
        "/:folder/:name, /go/2020-01-02-hello",
        "/:path.html, /go/2020-01-02-hello.html",
        "/:author/:title, /ada/hello"
    })
    void thePermalinkPatternGivesTheOldAddress(String pattern, String address) {
        Entry post = applied(Fields.NONE.with("permalink", pattern), Fields.NONE.with("author", "ada"));

        assertThat(post.addresses()).containsExactly(address);
    }

    @Test
    void thePermalinkPatternIsNotUsedForAPostWithItsOwnAddress() {
        Entry post = applied(Fields.NONE.with("permalink", "/:slug/"), Fields.NONE.with("url", "/own/"));

        assertThat(post.addresses()).isEmpty();
    }

    @Test
    void pagesWinsOverPosts() {
        assertThat(applied(Fields.NONE.with("pages", "posts/go"), Fields.NONE).role())
                .isEqualTo(Entry.Role.PAGE);
    }
}
