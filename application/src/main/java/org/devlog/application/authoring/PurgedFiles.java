package org.devlog.application.authoring;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.Digest;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;

/**
 * Remembers the digests of the files that a purged post came from and of their place, and nothing else of it, so that a checkout which
 * still holds one does not publish the secret again.
 */
public final class PurgedFiles {
    private static final int MOST_REMEMBERED = 100;

    private final Set<String> digests;

    public PurgedFiles(Catalog catalog) {
        digests = catalog.erasedPosts().flatMap(PurgedFiles::digestsOf).collect(Collectors.toSet());
    }

    /** Makes what is left of a post once it is purged. */
    public static Post remains(Post post, List<Post> revisions, Instant now) {
        Stream<String> place = Stream.of(Names.location(post))
                .filter(location -> !location.isEmpty())
                .map(Digest::of);
        List<String> digests = Stream.concat(revisions.stream().flatMap(PurgedFiles::digestsOf), place)
                .distinct()
                .toList();
        String latest =
                String.join(" ", digests.subList(Math.max(0, digests.size() - MOST_REMEMBERED), digests.size()));
        return Post.blank(post.id(), new Slug("erased"), now)
                .with(post.stamp().next(now, true), new Origin("", "", latest, 1, false, false));
    }

    public boolean holds(String digest) {
        return digests.contains(digest);
    }

    public boolean holdsFileAt(String location) {
        return !digests.isEmpty() && digests.contains(Digest.of(location));
    }

    private static Stream<String> digestsOf(Post post) {
        return Stream.ofNullable(post.origin())
                .flatMap(origin -> Arrays.stream(SyncMark.of(origin).digest().split(" ")))
                .filter(digest -> !digest.isEmpty());
    }
}
