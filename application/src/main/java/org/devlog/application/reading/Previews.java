package org.devlog.application.reading;

import java.time.Clock;
import org.devlog.application.signing.PreviewTokens;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.domain.Failure;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;

/**
 * Opens preview links. This is the only way from the public listener to a draft, and it needs the author's signature.
 */
public final class Previews {
    private final LiveCatalog live;
    private final PreviewTokens tokens;
    private final Clock clock;

    public Previews(LiveCatalog live, PreviewTokens tokens, Clock clock) {
        this.live = live;
        this.tokens = tokens;
        this.clock = clock;
    }

    /** Finds the post that a token shows. A forged token and an expired one get the same answer. */
    public Post open(String token) {
        return tokens.verify(token, clock.instant(), live.snapshot().catalog()::post)
                .orElseThrow(() -> new Failure.NotFound("This preview link is not valid, or has expired."));
    }

    /** Finds one of the previewed post's own attachments. */
    public StoredAttachment attachment(String token, String id) {
        return StoredAttachment.fromStorage(image(token, id));
    }

    /** Finds one of the previewed post's own images. */
    public Image image(String token, String imageId) {
        Post post = open(token);
        if (!post.uses(imageId)) {
            throw Lookup.missing("image", imageId);
        }
        return live.snapshot().catalog().image(imageId).orElseThrow(() -> Lookup.missing("image", imageId));
    }
}
