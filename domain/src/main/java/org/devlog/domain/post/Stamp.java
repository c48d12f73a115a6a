package org.devlog.domain.post;

import java.time.Instant;

/** Which revision of a post this is, and when it was made. A deleted post keeps its id and its history. */
public record Stamp(int revision, Instant insertedAt, Instant updatedAt, boolean deleted) {
    public static Stamp first(Instant now) {
        return new Stamp(1, now, now, false);
    }

    public Stamp next(Instant now, boolean nowDeleted) {
        return new Stamp(revision + 1, insertedAt, now, nowDeleted);
    }
}
