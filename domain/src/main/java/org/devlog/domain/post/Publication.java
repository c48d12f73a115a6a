package org.devlog.domain.post;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;

/** Whether a post is published, and from when. A date in the future schedules it. */
public record Publication(boolean published, @Nullable Instant publishedAt) {
    public static final Publication DRAFT = new Publication(false, null);

    private static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

    /** Refuses a date that a feed cannot express, and cuts it to milliseconds, which is what storage keeps. */
    static Publication of(boolean published, @Nullable Instant date) {
        if (date != null && (date.isBefore(EARLIEST) || date.isAfter(LATEST))) {
            throw new Failure.Invalid("published_at", "must be in the years 1 to 9999");
        }
        return new Publication(published, date == null ? null : date.truncatedTo(ChronoUnit.MILLIS));
    }

    /** Tells whether the post is published and its date has come. {@link Post#visibleAt} also checks its expiry. */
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
        PUBLISHED,
        EXPIRED
    }
}
