package org.devlog.application.authoring.sync;

import java.util.List;
import org.devlog.domain.post.PostImage;
import org.jspecify.annotations.Nullable;

/**
 * A post file as a command sends it. {@link Origin} explains its location, path and fingerprint.
 *
 * @param target the id or slug of a post that the file only updates, or null when the file is the whole post
 * @param contentOnly whether an update takes nothing but the Markdown and its images
 * @param source the checkout and commit that it is sent from, as the command spells them
 * @param hasPulled whether the sender knows that the file has taken in what was last pulled
 */
public record SentFile(
        String location,
        String path,
        String fingerprint,
        String text,
        List<PostImage> images,
        @Nullable String target,
        boolean contentOnly,
        String source,
        boolean hasPulled,
        FileHints hints) {
    static final int SOURCE_LIMIT = 300;
    static final int PATH_LIMIT = 2_000;
    static final int FINGERPRINT_LIMIT = 100;

    SentFile withPath(String other) {
        return new SentFile(location, other, fingerprint, text, images, target, contentOnly, source, hasPulled, hints);
    }
}
