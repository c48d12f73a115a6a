package org.devlog.domain.catalog;

import java.time.Duration;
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
    private static final int NEIGHBOURS = 20;

    private final Map<String, Tagged> bySlug = new TreeMap<>();

    TagIndex(List<Post> newestFirst) {
        Map<String, Tagged> found = new HashMap<>();
        for (Post post : newestFirst) {
            for (Tag tag : post.tags()) {
                found.computeIfAbsent(tag.slug(), slug -> new Tagged(tag, new ArrayList<>()))
                        .posts()
                        .add(post);
            }
        }
        found.forEach(
                (slug, one) -> bySlug.put(slug, new Tagged(one.tag(), Collections.unmodifiableList(one.posts()))));
    }

    /** A tag, as its newest post spells it, and its posts, newest first. */
    public record Tagged(Tag tag, List<Post> posts) {}

    boolean isEmpty() {
        return bySlug.isEmpty();
    }

    /** By slug. */
    public List<Tagged> all() {
        return List.copyOf(bySlug.values());
    }

    public Optional<Tagged> find(String slug) {
        return Optional.ofNullable(bySlug.get(slug));
    }

    /** Posts that share tags with this one. A rare tag counts for more, and only posts near in time are weighed. */
    public List<Post> related(Post post, int most) {
        Map<Long, Post> candidates = new HashMap<>();
        Map<Long, Double> scores = new HashMap<>();
        for (Tag tag : post.tags()) {
            List<Post> posts = find(tag.slug()).map(Tagged::posts).orElse(List.of());
            int at = Math.abs(Collections.binarySearch(posts, post, Post.NEWEST_FIRST));
            for (Post other : posts.subList(Math.max(0, at - NEIGHBOURS), Math.min(posts.size(), at + NEIGHBOURS))) {
                candidates.put(other.id(), other);
                scores.merge(other.id(), 1 / Math.log(1.0 + posts.size()), Double::sum);
            }
        }
        candidates.remove(post.id());
        return candidates.values().stream()
                .sorted(Comparator.comparing((Post other) -> -scores.getOrDefault(other.id(), 0.0))
                        .thenComparing(other ->
                                Duration.between(other.date(), post.date()).abs())
                        .thenComparing(Post::id))
                .limit(most)
                .toList();
    }
}
