package org.devlog.domain.post;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Whether a post is published, and from when. A date in the future schedules it. */
public record Publication(boolean published, @Nullable Instant publishedAt) {
    public static final Publication DRAFT = new Publication(false, null);

    /** The visibility rule. Everything that readers see follows from it. */
    public boolean visibleAt(Instant now) {
        return published && publishedAt != null && !publishedAt.isAfter(now);
    }

    public Status statusAt(Instant now) {
        if (visibleAt(now)) {
            return Status.PUBLISHED;
        }
        return published && publishedAt != null ? Status.SCHEDULED : Status.DRAFT;
    }

    /** Where a post stands at one moment. */
    public enum Status {
        DRAFT,
        SCHEDULED,
        PUBLISHED
    }
}
