package org.devlog.apimodel.answers;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file as the server last got it, so that a command can tell what to send and whether it is behind.
 *
 * @param location empty for a post that has no file
 * @param fingerprint empty when the file was pruned, or was only ever pulled
 * @param pulled whether an edit made elsewhere has been pulled into the file, at some time since it was last sent
 * @param resend whether the file is due again though it has not changed
 * @param source the checkout and commit that last sent or pulled it; empty when unknown
 */
public record KnownFileJson(
        String location,
        String fingerprint,
        boolean edited,
        boolean published,
        long id,
        String slug,
        boolean deleted,
        boolean pulled,
        boolean resend,
        String source,
        @Nullable Instant updatedAt) {
    /** The files of one folder. */
    public record All(List<KnownFileJson> files) {}
}
