package org.devlog.apimodel.answers;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One revision of a post. In a list of revisions, {@code content} and {@code diff} are null. */
public record RevisionJson(
        int revision,
        String action,
        String author,
        Instant at,
        long postId,
        String title,
        String slug,
        boolean published,
        boolean deleted,
        @Nullable String content,
        @Nullable String diff) {
    /** A post's revisions, oldest first. */
    public record All(List<RevisionJson> revisions) {}
}
