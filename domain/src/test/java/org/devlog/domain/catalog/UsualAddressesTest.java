package org.devlog.domain.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsualAddressesTest {
    @ParameterizedTest
    @CsvSource({
        "/index.xml, ''",
        "/a/Feed/index.html, /a",
        "/a/feeds/atom.xml, /a",
        "/feed/rss2, ''",
        "/a/myfeed,",
        "/rss.json,"
    })
    void aFeedBelongsToThePageAboveIt(String path, String page) {
        assertThat(UsualAddresses.pageOfFeed(path)).isEqualTo(Optional.ofNullable(page));
    }

    @ParameterizedTest
    @CsvSource({"/Category/Java.HTML, Java", "/a/tags/b/c, c", "/tag/.html, .html", "/tags,", "/tags/,", "/hashtags/a,"
    })
    void aTagIsTheLastPartBelowAFolderOfTags(String path, String tag) {
        assertThat(UsualAddresses.tagOf(path)).isEqualTo(Optional.ofNullable(tag));
    }

    @ParameterizedTest
    @CsvSource({"/posts/page/2/index.html, /posts", "/page12, ''", "/a/index.html, /a", "/a/page, /a/page", "/a/2, /a/2"
    })
    void aLaterPageLeadsToTheFirst(String path, String first) {
        assertThat(UsualAddresses.firstPageOf(path)).isEqualTo(first);
    }

    /** The path is far longer than a listener takes, so that work that grows faster than it does never ends. */
    @Test
    void aLongPathIsRead() {
        String folders = "/tags".repeat(200_000);
        assertThat(UsualAddresses.tagOf(folders + "/")).isEmpty();
        assertThat(UsualAddresses.tagOf(folders + "/a")).contains("a");
        assertThat(UsualAddresses.isTagIndex(folders)).isFalse();
    }
}
