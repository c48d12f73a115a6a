package org.devlog.domain.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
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

    private static final Comparator<Tag> BY_SLUG =
            Comparator.comparing(Tag::slug).thenComparing(Tag::key);

    /** Each tag is here under its key, and under its slug if that differs. */
    private final Map<String, Tagged> byKeyOrSlug = new HashMap<>();

    private final List<Tagged> all;
    private final List<Tagged> mostUsedFirst;

    /**
     * A tag's slug has no accents. When tags differ only in their accents, the one that has none gets that slug, or else
     * the one that was used first. Each of the others has its key as its slug.
     */
    TagIndex(List<Post> newestFirst) {
        Map<String, Tagged> byKey = byKey(newestFirst);
        List<Tagged> firstUsedFirst = new ArrayList<>(byKey.values());
        firstUsedFirst.sort(Comparator.comparing(TagIndex::oldestPost, Post.NEWEST_FIRST.reversed()));
        Map<Tag, Tagged> tags = new TreeMap<>(BY_SLUG);
        for (Tagged tagged : firstUsedFirst) {
            Tag tag = tagged.tag();
            boolean taken = byKey.containsKey(tag.slug()) || byKeyOrSlug.containsKey(tag.slug());
            Tagged indexed = new Tagged(
                    taken ? new Tag(tag.name(), tag.key()) : tag, Collections.unmodifiableList(tagged.posts()));
            byKeyOrSlug.put(tag.key(), indexed);
            byKeyOrSlug.put(indexed.tag().slug(), indexed);
            tags.put(tag, indexed);
        }
        all = List.copyOf(tags.values());
        mostUsedFirst = all.stream()
                .sorted(Comparator.comparingInt(tagged -> -tagged.posts().size()))
                .toList();
    }

    private static Map<String, Tagged> byKey(List<Post> newestFirst) {
        Map<Tag, String> keys = new HashMap<>();
        Map<String, Tagged> byKey = new LinkedHashMap<>();
        for (Post post : newestFirst) {
            for (Tag tag : post.tags()) {
                byKey.computeIfAbsent(keys.computeIfAbsent(tag, Tag::key), key -> new Tagged(tag, new ArrayList<>()))
                        .posts()
                        .add(post);
            }
        }
        return byKey;
    }

    private static Post oldestPost(Tagged tagged) {
        return tagged.posts().get(tagged.posts().size() - 1);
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
        return all;
    }

    public List<Tagged> mostUsedFirst() {
        return mostUsedFirst;
    }

    /** Finds a tag by its slug or by its name. If no tag has the same accents, one with other accents is found. */
    public Optional<Tagged> find(String slug) {
        Tagged found = byKeyOrSlug.get(slug);
        if (found != null) {
            return Optional.of(found);
        }
        Tag named = Tag.named(slug);
        return Optional.ofNullable(byKeyOrSlug.getOrDefault(named.key(), byKeyOrSlug.get(named.slug())));
    }

    /**
     * Returns posts that share tags with this one. A rare tag counts for more, and only posts near in time are weighed.
     */
    public List<Post> related(Post post, int most) {
        Map<Long, Candidate> candidates = new HashMap<>();
        for (Tag tag : post.tags()) {
            List<Post> posts = find(tag.name()).map(Tagged::posts).orElse(List.of());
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
