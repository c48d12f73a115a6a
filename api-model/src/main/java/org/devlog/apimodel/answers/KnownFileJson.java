package org.devlog.apimodel.answers;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the server knows about a file. A command uses it to decide what to send, and whether its checkout is out of
 * date.
 *
 * @param location empty for a post that has no file
 * @param fingerprint empty if the file was pruned, or if it was pulled and never sent
 * @param pulled whether an edit from elsewhere has been pulled into the file since the file was last sent
 * @param resend whether the file must be sent again although it has not changed
 * @param source the checkout and commit that last sent or pulled it; empty if unknown
 * @param withdrawn whether the post was deleted or hidden on the server, whatever its file says
 * @param marked whether the file said {@code publish: true}, as the chosen notes of a vault do
 * @param gated whether all of the post passed the gate; if not, an earlier release may have published something private
 * @param publishedAt the post's date. A command compares it with the file's date, which may follow the site's time zone
 * @param expiresAt when the post is hidden again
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
        @Nullable Instant updatedAt,
        boolean withdrawn,
        boolean marked,
        boolean gated,
        @Nullable Instant publishedAt,
        @Nullable Instant expiresAt) {
    /**
     * The files of one folder.
     *
     * @param purged the digests of the files of purged posts, and of their locations
     */
    public record All(List<KnownFileJson> files, List<String> purged) {}
}
