package org.devlog.domain.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import org.devlog.domain.Posts;
import org.devlog.domain.address.Slug;
import org.junit.jupiter.api.Test;

class PostTest {
    private static final Instant NOW = Posts.NOON.plusMillis(1_234);

    private final Post draft = Posts.post(1, "a").draft().file("a.md").build();

    @Test
    void publishingWithoutADateTakesTheMomentAndWithALaterOneSchedules() {
        assertThat(draft.publish(null, NOW).date()).isEqualTo(Posts.NOON.plusSeconds(1));
        assertThat(draft.publish(null, NOW).publication().visibleAt(NOW)).isTrue();
        assertThat(draft.publish(NOW.plusSeconds(1), NOW).publication().statusAt(NOW))
                .isEqualTo(Publication.Status.SCHEDULED);
        assertThat(draft.publish(null, NOW).unpublish(NOW).publication()).isEqualTo(new Publication(false, NOW));
        assertThatThrownBy(() -> draft.publish(Instant.parse("+10000-01-01T00:00:00Z"), NOW))
                .hasMessageContaining("1 to 9999");
    }

    @Test
    void renamingKeepsTheOldAddress() {
        Post renamed = draft.rename(new Slug("b"));
        assertThat(renamed.path()).isEqualTo("/blog/b");
        assertThat(renamed.addresses().earlier()).containsExactly("/blog/a");
    }

    @Test
    void aRevisionThatSaysSomethingNewNoLongerMatchesItsFile() {
        Post same = draft.revise(draft, NOW);
        assertThat(same.stamp()).isEqualTo(new Stamp(2, Posts.NOON, NOW, false));
        assertThat(same.origin().edited()).isFalse();
        assertThat(draft.revise(draft.publish(null, NOW), NOW).origin().edited())
                .isTrue();
    }

    @Test
    void aDeletedPostComesBackByAnyRevision() {
        Post deleted = draft.delete(NOW);
        assertThat(deleted.stamp().deleted()).isTrue();
        assertThat(deleted.wouldChange(deleted)).isTrue();
        assertThat(deleted.revise(deleted, NOW).stamp()).isEqualTo(new Stamp(3, Posts.NOON, NOW, false));
    }

    @Test
    void limitsApplyOnlyToDetailsThatChange() {
        Details overlong = Details.of("x".repeat(301), " ", null, null, "a, A");
        assertThat(overlong.subtitle()).isNull();
        assertThat(overlong.tags()).hasSize(1);
        assertThatThrownBy(() -> draft.describe(overlong)).hasMessageContaining("limit of 300");
        Post adopted = new Post(
                1, draft.stamp(), draft.addresses(), overlong, Publication.DRAFT, draft.body(), List.of(), "", null);
        assertThat(adopted.describe(overlong)).isEqualTo(adopted);
    }

    @Test
    void aFilesImagesReplaceItsEarlierOnesAndJoinThoseThatWereUploaded() {
        PostImage uploaded = new PostImage("1", "up.png", null, true);
        PostImage second = new PostImage("3", "b.png", null, false);
        Post pictured = draft.illustrate(List.of(uploaded, new PostImage("2", "a.png", null, false)));
        assertThat(pictured.illustrate(List.of(second)).images()).containsExactly(uploaded, second);
    }

    @Test
    void anAliasIsThePathOfWhateverWasWritten() {
        assertThat(Addresses.aliasPaths(List.of("https://old.example/a%20b/?x#y", "a b", "/c")))
                .containsExactly("/a b", "/c");
    }
}
