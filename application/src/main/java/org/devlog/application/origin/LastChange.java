package org.devlog.application.origin;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Stamp;
import org.jspecify.annotations.Nullable;

/**
 * When a post last changed, as feeds and search engines are told. Not every revision is a change. A file that arrives
 * with an old date has not changed since that date, and a post does not change when its file moves. For such a revision,
 * the post's {@link SyncMark} keeps the time of the last real change.
 */
public final class LastChange {
    /** Stands for a post that has not changed since it arrived. Its own date is then the later time, and counts. */
    private static final Instant NEVER = Instant.EPOCH;

    private LastChange() {}

    /** The zone applies when the front matter gives a date of the last update that has no zone. */
    public static Instant of(Post post, ZoneId zone) {
        Stamp stamp = post.stamp();
        Stamp lastChange = new Stamp(stamp.revision(), stamp.insertedAt(), changedAt(post), stamp.deleted());
        return post.with(lastChange, post.origin()).modifiedAt(zone);
    }

    /**
     * Returns a revision as it must be stored.
     *
     * @param before the revision before it, or null for a new post
     */
    public static Post notedIn(Post next, @Nullable Post before) {
        Origin origin = next.origin();
        if (origin == null || next.stamp().deleted()) {
            return next;
        }
        Instant changedAt = next.stamp().updatedAt();
        if (before == null) {
            changedAt = NEVER;
        } else if (hasSameContent(before, next)) {
            changedAt = changedAt(before);
        }
        if (changedAt.equals(changedAt(next))) {
            return next;
        }
        boolean isNow = changedAt.equals(next.stamp().updatedAt());
        return next.with(
                next.stamp(),
                SyncMark.of(origin).withChangedAt(isNow ? null : changedAt).in(origin));
    }

    private static Instant changedAt(Post post) {
        Origin origin = post.origin();
        Instant noted = origin == null ? null : SyncMark.of(origin).changedAt();
        return requireNonNullElse(noted, post.stamp().updatedAt());
    }

    /** The addresses, the date and whether it is published are not part of a post's content. */
    private static boolean hasSameContent(Post one, Post other) {
        return one.body().digest().equals(other.body().digest())
                && one.details().equals(other.details())
                && one.images().equals(other.images())
                && one.extraFrontMatter().equals(other.extraFrontMatter());
    }
}
