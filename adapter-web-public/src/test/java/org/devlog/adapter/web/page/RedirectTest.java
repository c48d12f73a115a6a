package org.devlog.adapter.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.devlog.adapter.web.SharedTestBlog;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.domain.post.Post;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedirectTest extends SharedTestBlog {
    private String redirectOf(String path) {
        return site.get(path).expect(301).header("Location");
    }

    @Test
    void everyEarlierAddressLeadsToThePostInOneRedirect() {
        blog.post("---\ntitle: Moving\nslug: m-a\naliases: [/2020/01/02/Moving.html]\n---\n");
        blog.change("m-a", PostInput.builder().slug("m-b"));
        blog.change("m-b", PostInput.builder().slug("m-c"));
        blog.change("m-c", PostInput.builder().slug("m-a"));
        for (String old : List.of("/blog/m-b", "/blog/m-c", "/2020/01/02/Moving.html")) {
            assertThat(redirectOf(old)).isEqualTo("/blog/m-a");
        }
        site.get("/blog/m-a").expect(200);
    }

    @ParameterizedTest
    @CsvSource({"/a, /a/index.html", "/b/index.html, /b", "/c.html, /c"})
    void anAliasIsFoundUnderTheOtherSpellingsOfAStaticSite(String alias, String requested) {
        Post post = blog.post("---\ntitle: Static\naliases: [" + alias + "]\n---\n");
        assertThat(redirectOf(requested)).isEqualTo(post.path());
    }

    @Test
    void aWordpressIdLeadsToItsPostAndAnUnknownOneToTheList() {
        blog.post("---\ntitle: Pressed\nwordpress_id: 12\n---\n");
        assertThat(redirectOf("/?p=12")).isEqualTo("/blog/pressed");
        assertThat(redirectOf("/?p=99&page_id=12")).isEqualTo("/blog/pressed");
        site.get("/?p=99").expect(200);
    }

    @Test
    void theFolderOfThePostsLeadsToTheList() {
        assertThat(redirectOf("/blog")).isEqualTo("/posts");
    }
}
