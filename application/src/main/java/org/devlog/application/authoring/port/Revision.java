package org.devlog.application.authoring.port;

import org.devlog.domain.post.Post;
import org.jspecify.annotations.Nullable;

/**
 * A post as one write left it.
 *
 * @param action what the write did, in a word or two
 * @param author the name on the certificate that made it
 */
public record Revision(
        Post post, @Nullable Long seriesId, @Nullable Integer seriesPosition, String action, String author) {
    public int number() {
        return post.stamp().revision();
    }
}
