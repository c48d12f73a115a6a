package org.devlog.domain.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.devlog.domain.Posts;
import org.devlog.domain.address.Slug;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    void aPostIsHiddenFromTheMomentItExpires() {
        Instant expiry = Instant.parse("2025-07-01T00:00:00Z");
        Post post = Posts.post(1, "a").frontMatter("expires: 2025-07-01").build();
        assertThat(post.visibleAt(expiry.minusMillis(1))).isTrue();
        assertThat(post.visibleAt(expiry)).isFalse();
        assertThat(post.statusAt(expiry)).isEqualTo(Publication.Status.EXPIRED);
        assertThat(post.unpublish(null).statusAt(expiry)).isEqualTo(Publication.Status.DRAFT);
    }

    @ParameterizedTest
    @CsvSource({"now, /now", "about, /about", "tags, /blog/tags"})
    void aPageIsAtTheTopOfTheSiteUnlessThatPathIsReserved(String slug, String path) {
        assertThat(Posts.post(1, slug).frontMatter("type: page").build().path()).isEqualTo(path);
    }

    @Test
    void anImageIsFoundByAnySpellingOfItsAddressUntilItIsRemoved() {
        Post post = Posts.post(1, "a").image("7", "pics/my cat.png").build();
        assertThat(post.imageAt("./pics/my%20cat.png?v=2#top")).contains("7");
        assertThat(post.imageAt("my cat.png")).isEmpty();
        assertThat(post.uses("7")).isTrue();
        assertThat(post.uses("8")).isFalse();
        assertThat(post.withoutImage("8")).isEqualTo(post);
        assertThat(post.withoutImage("7").images()).isEmpty();
    }

    @Test
    void eachDetailHasALimit() {
        String tooLong = "x".repeat(5_001);
        String fiftyTags = IntStream.range(0, 50).mapToObj(i -> "t" + i).collect(Collectors.joining(","));
        assertThat(Details.of("A", null, null, null, fiftyTags).checked().tags())
                .hasSize(50);
        assertThatThrownBy(Details.of("A", null, null, null, fiftyTags + ",more")::checked)
                .hasMessageStartingWith("tags");
        assertThatThrownBy(Details.of("A", null, null, null, tooLong)::checked).hasMessageStartingWith("tags");
        assertThatThrownBy(Details.of("A", tooLong, null, null, null)::checked).hasMessageStartingWith("subtitle");
        assertThatThrownBy(Details.of("A", null, tooLong, null, null)::checked).hasMessageStartingWith("excerpt");
        assertThatThrownBy(Details.of("A", null, null, tooLong, null)::checked).hasMessageStartingWith("preview");
        assertThatThrownBy(() -> draft.rewrite(Body.NONE, "")).hasMessage("content is required");
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "329, 1", "330, 2", "2200, 10"})
    void readingTimeIsRoundedToAtLeastOneMinute(int words, int minutes) {
        assertThat(new Body("", 0, words, "", List.of(), List.of()).minutesToRead())
                .isEqualTo(minutes);
    }

    @Test
    void aRevisionNumberThatIsUsedAgainHasAnotherVersion() {
        assertThat(draft.revise(draft, NOW).version())
                .isNotEqualTo(draft.revise(draft, NOW.plusMillis(1)).version());
    }

    @Test
    void anAliasIsThePathOfWhateverWasWritten() {
        assertThat(Addresses.aliasPaths(List.of("https://old.example/a%20b/?x#y", "a b", "/c")))
                .containsExactly("/a b", "/c");
    }
}
