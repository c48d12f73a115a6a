package org.devlog.domain.series;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.address.Slug;
import org.devlog.domain.post.Details;
import org.jspecify.annotations.Nullable;

/**
 * Posts in reading order. A post's position is its place in {@code parts}, so positions can neither clash nor leave a
 * gap.
 */
public record Series(
        long id,
        Slug slug,
        String title,
        @Nullable String description,
        List<Part> parts,
        Instant insertedAt,
        Instant updatedAt,
        boolean deleted) {
    public static final int POSITION_LIMIT = 100_000;

    public Series {
        parts = List.copyOf(parts);
    }

    /**
     * A post in a series.
     *
     * @param rank the position that was asked for, which may lie past the end. It lets parts 3, 1 and 2 arrive in any
     *     order and still end up as 1, 2 and 3.
     */
    public record Part(long postId, int rank) {}

    /** Puts a title on one line, and refuses one that is blank or too long. The error names {@code field}. */
    public static String checkedTitle(String field, String written) {
        String title = Text.oneLine(written);
        if (title.isEmpty()) {
            throw new Failure.Invalid(field, "can't be blank");
        }
        Text.check(field, title, Details.TITLE_LIMIT);
        return title;
    }

    public Series rename(Slug next) {
        return new Series(id, next, title, description, parts, insertedAt, updatedAt, deleted);
    }

    /** Changes the title and the description. Null keeps either, and a blank description clears it. */
    public Series describe(@Nullable String newTitle, @Nullable String newDescription) {
        Text.check("description", newDescription, Details.EXCERPT_LIMIT);
        return new Series(
                id,
                slug,
                newTitle == null ? title : checkedTitle("title", newTitle),
                newDescription == null ? description : Text.blankToNull(newDescription),
                parts,
                insertedAt,
                updatedAt,
                deleted);
    }

    /** Tells whether these are exactly its parts, each named once, in any order. */
    public boolean consistsOf(List<Long> postIds) {
        return postIds.size() == parts.size() && Set.copyOf(postIds).equals(Set.copyOf(postIds()));
    }

    public List<Long> postIds() {
        return parts.stream().map(Part::postId).toList();
    }

    /** Returns a post's position, from 1, or 0 when it is not in the series. */
    public int positionOf(long postId) {
        return postIds().indexOf(postId) + 1;
    }

    /** Adds or moves a post. With no position, a new part goes last and an existing one stays where it is. */
    public Series place(long postId, @Nullable Integer position) {
        if (position == null) {
            return positionOf(postId) > 0 ? this : place(postId, lastRank() + 1);
        }
        if (position < 1 || position > POSITION_LIMIT) {
            throw new Failure.Invalid("series_position", "must be between 1 and " + POSITION_LIMIT);
        }
        boolean alreadyThere = positionOf(postId) == position || parts.contains(new Part(postId, position));
        return alreadyThere ? this : without(postId).insert(new Part(postId, position));
    }

    /** Takes a post out; those after it move up. */
    public Series without(long postId) {
        List<Part> kept = new ArrayList<>();
        int shift = 0;
        for (Part part : parts) {
            if (part.postId() == postId) {
                shift = 1;
            } else {
                kept.add(new Part(part.postId(), part.rank() - shift));
            }
        }
        return with(kept);
    }

    /** Makes these posts, in this order, the whole series. */
    public Series inOrder(List<Long> postIds) {
        List<Part> ordered = new ArrayList<>();
        postIds.forEach(postId -> ordered.add(new Part(postId, ordered.size() + 1)));
        return with(ordered);
    }

    public Series changedAt(Instant now, boolean nowDeleted) {
        return new Series(id, slug, title, description, nowDeleted ? List.of() : parts, insertedAt, now, nowDeleted);
    }

    private Series insert(Part added) {
        List<Part> next = new ArrayList<>(
                parts.stream().filter(part -> part.rank() < added.rank()).toList());
        List<Part> later = parts.subList(next.size(), parts.size());
        next.add(added);
        for (Part part : later) {
            int free = next.get(next.size() - 1).rank() + 1;
            next.add(new Part(part.postId(), Math.max(part.rank(), free)));
        }
        return with(next);
    }

    private int lastRank() {
        return parts.isEmpty() ? 0 : parts.get(parts.size() - 1).rank();
    }

    private Series with(List<Part> newParts) {
        return new Series(id, slug, title, description, newParts, insertedAt, updatedAt, deleted);
    }
}
