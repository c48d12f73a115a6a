package org.devlog.domain.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.devlog.domain.Posts.NOON;

import java.time.Clock;
import java.time.ZoneOffset;
import java.util.List;
import org.devlog.domain.Posts;
import org.devlog.domain.image.Attachment;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OldAddressesTest {
    private final Catalog catalog = new Catalog();

    @BeforeEach
    void addPosts() {
        catalog.put(new Image("i", 1, 1, List.of()));
        catalog.put(Attachment.stored("f", 1));
        catalog.put(Posts.post(1, "trip")
                .tags("Java, Travel")
                .aliases("/2020/trip")
                .image("i", "pics/a.png")
                .frontMatter(
                        "listed_at: [\"/news.rss\", \"/notes\", \"/topics/java\", \"/tags/away\"]", "wordpress_id: 12")
                .build());
        catalog.put(Posts.post(2, "talk")
                .tags("Java")
                .image("f", "/uploads/talk.pdf")
                .build());
        catalog.put(Posts.post(3, "secret")
                .draft()
                .tags("Hidden")
                .image("i", "/uploads/secret.png")
                .frontMatter("listed_at: /diary", "wordpress_id: 13")
                .build());
    }

    private OldAddresses addresses() {
        return Edition.forReaders(catalog, Clock.fixed(NOON, ZoneOffset.UTC)).oldAddresses();
    }

    @ParameterizedTest
    @CsvSource({
        "/index.xml, /feed.xml",
        "/blog/atom.xml, /atom.xml",
        "/posts/feed.json, /feed.json",
        "/news.rss, /feed.xml",
        "/tags/java/index.xml, /feed.xml?tags=java",
        "/category/Java.html, /tags/java",
        "/tag/java/page/2, /tags/java",
        "/topics/java, /tags/java",
        "/tags/away, /tags/travel",
        "/categories, /tags",
        "/archives, /archive",
        "/page/3, /posts",
        "/notes/index.html, /posts",
        "/2020/trip/pics/a.png, /images/i",
        "/uploads/talk.pdf, /files/f/talk.pdf"
    })
    void anOldAddressLeadsToWhatReplacedIt(String path, String target) {
        assertThat(addresses().whereIs(path)).contains(target);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/nothing",
                "/java",
                "/other/java",
                "/other.xml",
                "/tags/gone/index.xml",
                "/2020/trip/feed",
                "/feed.xml",
                "/2020/trip/b.png"
            })
    void otherAddressesLeadNowhere(String path) {
        assertThat(addresses().whereIs(path)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/tag/hidden", "/uploads/secret.png", "/diary"})
    void noOldAddressRevealsADraft(String path) {
        assertThat(addresses().whereIs(path)).isEmpty();
    }

    @Test
    void aWordpressIdFindsOnlyAVisiblePost() {
        assertThat(addresses().withWordpressId("12")).map(Post::id).contains(1L);
        assertThat(addresses().withWordpressId("13")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"/, true", "/index.xml, true", "/tags/java, true", "/notes, false"})
    void usualAddressesNeedNotBeListed(String path, boolean usual) {
        assertThat(OldAddresses.isUsual(path)).isEqualTo(usual);
    }
}
