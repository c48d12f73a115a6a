package org.devlog.apimodel.answers;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One revision of a post. It has its text and its diff only when it was asked for by itself. */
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
