package org.devlog.application.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import org.devlog.application.authoring.posts.Previewing;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.application.signing.Hmac;
import org.devlog.application.signing.PreviewTokens;
import org.devlog.domain.Failure;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.junit.jupiter.api.Test;

class PreviewsTest {
    private final Instance blog = new Instance(new InMemoryBlog().ports());
    private final PreviewTokens tokens = new PreviewTokens(new byte[] {1}, made -> made.isBefore(this.restored));
    private Instant restored = Instant.MAX;
    private final Previews previews = new Previews(blog.live, tokens, blog.clock);
    private final Post draft = blog.create(Instance.input("Draft", "x").published(false));
    private final String token = new Previewing(blog.view, tokens, () -> Instance.SITE)
            .link(draft, Duration.ofHours(1))
            .url()
            .replaceFirst(".*/preview/", "");

    @Test
    void aLinkWorksUntilItExpires() {
        assertThat(previews.open(token)).isEqualTo(draft);
        blog.clock.advance(Duration.ofHours(1));
        assertThatThrownBy(() -> previews.open(token)).isInstanceOf(Failure.NotFound.class);
    }

    @Test
    void noCharacterOfALinkCanBeChanged() {
        for (int i = 0; i < token.length(); i++) {
            String forged = token.substring(0, i) + (token.charAt(i) == 'B' ? 'C' : 'B') + token.substring(i + 1);
            assertThatThrownBy(() -> previews.open(forged)).isInstanceOf(Failure.NotFound.class);
        }
    }

    @Test
    void aLinkShowsNoOtherPostsImage() {
        Image image = blog.images.store("tester", new byte[] {1});
        assertThatThrownBy(() -> previews.image(token, image.id())).isInstanceOf(Failure.NotFound.class);
    }

    @Test
    void aLinkNeverShowsAnotherPostWithTheSameId() {
        Instance other = new Instance(new InMemoryBlog().ports());
        other.clock.advance(Duration.ofMillis(1));
        assertThat(other.create(Instance.input("Confidential", "x")).id()).isEqualTo(draft.id());
        assertThatThrownBy(() -> new Previews(other.live, tokens, other.clock).open(token))
                .isInstanceOf(Failure.NotFound.class);
    }

    @Test
    void aLinkInTheFirstFormatWorksForAPostFromBeforeAnyRestore() {
        byte[] claim = ByteBuffer.allocate(16)
                .putLong(draft.id())
                .putLong(blog.clock.instant().getEpochSecond() + 60)
                .array();
        String first = Base64.getUrlEncoder()
                .encodeToString(ByteBuffer.allocate(36)
                        .put(claim)
                        .put(Hmac.sign(new byte[] {1}, claim), 0, 20)
                        .array());
        assertThat(previews.open(first)).isEqualTo(draft);
        restored = draft.stamp().insertedAt().minusMillis(1);
        assertThatThrownBy(() -> previews.open(first)).isInstanceOf(Failure.NotFound.class);
        assertThat(previews.open(token)).isEqualTo(draft);
    }
}
