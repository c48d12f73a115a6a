package org.devlog.domain.post;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OldSiteKeysTest {
    private static final String NEXT = "mood: calm\nfeed_id: new\n";

    @Test
    void aPostKeepsTheFeedIdOfItsOldSiteUnlessItIsReplaced() {
        OldSiteKeys keys = new OldSiteKeys("feed_id: old$1\n");
        assertThat(keys.feedId()).contains("old$1");
        assertThat(keys.keepingFeedIdIn(NEXT, false)).isEqualTo("mood: calm\nfeed_id: old$1\n");
        assertThat(keys.keepingFeedIdIn(NEXT, true)).isEqualTo(NEXT);
    }

    @Test
    void aPostWithDevlogsOwnFeedIdNeverGetsAnother() {
        assertThat(new OldSiteKeys("").keepingFeedIdIn(NEXT, true)).isEqualTo("mood: calm\n");
    }

    @Test
    void aFeedIdThatWasUnknownCanBeGivenLater() {
        assertThat(new OldSiteKeys("feed_id: null\n").keepingFeedIdIn(NEXT, false))
                .isEqualTo(NEXT);
    }
}
