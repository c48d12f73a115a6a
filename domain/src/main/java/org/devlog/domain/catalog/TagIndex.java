package org.devlog.domain.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Tag;

/** The tags of an edition's posts. */
public final class TagIndex {
    /** For each tag, this many posts on either side of a post are candidates for its related posts. */
    private static final int NEIGHBOURS = 10;

    private final Map<String, Tagged> bySlug = new HashMap<>();
    private final List<Tagged> mostUsedFirst;

    TagIndex(List<Post> newestFirst) {
        for (Post post : newestFirst) {
            for (Tag tag : post.tags()) {
                bySlug.computeIfAbsent(tag.slug(), slug -> new Tagged(tag, new ArrayList<>()))
                        .posts()
                        .add(post);
            }
        }
        bySlug.replaceAll((slug, tagged) -> new Tagged(tagged.tag(), Collections.unmodifiableList(tagged.posts())));
        mostUsedFirst = all().stream()
                .sorted(Comparator.comparingInt(tagged -> -tagged.posts().size()))
                .toList();
    }

    /** A tag, as its newest post spells it, and its posts, newest first. */
    public record Tagged(Tag tag, List<Post> posts) {}

    private record Candidate(Post post, double score, long secondsApart) {
        static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(
                        (Candidate candidate) -> -candidate.score())
                .thenComparingLong(Candidate::secondsApart)
                .thenComparingLong(candidate -> candidate.post().id());

        Candidate plus(Candidate same) {
            return new Candidate(post, score + same.score, secondsApart);
        }
    }

    /** Lists the tags by slug. */
    public List<Tagged> all() {
        return List.copyOf(new TreeMap<>(bySlug).values());
    }

    public List<Tagged> mostUsedFirst() {
        return mostUsedFirst;
    }

    public Optional<Tagged> find(String slug) {
        return Optional.ofNullable(bySlug.get(slug));
    }

    /**
     * Returns posts that share tags with this one. A rare tag counts for more, and only posts near in time are weighed.
     */
    public List<Post> related(Post post, int most) {
        Map<Long, Candidate> candidates = new HashMap<>();
        for (Tag tag : post.tags()) {
            List<Post> posts = find(tag.slug()).map(Tagged::posts).orElse(List.of());
            double score = 1 / Math.log(1.0 + posts.size());
            int at = Math.abs(Collections.binarySearch(posts, post, Post.NEWEST_FIRST));
            for (Post other : posts.subList(Math.max(0, at - NEIGHBOURS), Math.min(posts.size(), at + NEIGHBOURS))) {
                long secondsApart =
                        Math.abs(other.date().getEpochSecond() - post.date().getEpochSecond());
                candidates.merge(other.id(), new Candidate(other, score, secondsApart), Candidate::plus);
            }
        }
        candidates.remove(post.id());
        return candidates.values().stream()
                .sorted(Candidate.BEST_FIRST)
                .limit(most)
                .map(Candidate::post)
                .toList();
    }
}
