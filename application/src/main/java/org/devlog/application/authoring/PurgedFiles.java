package org.devlog.application.authoring;

import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.application.origin.SyncMark;
import org.devlog.domain.Digest;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Body;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.format.postfile.NameDigest;

/**
 * Recognises the files of purged posts, so that a checkout which still has such a file does not publish the secret
 * again. All that is kept of a purged post is digests: of its files, titles and texts, and of its file's location and name.
 */
public final class PurgedFiles {
    private static final int MOST_REMEMBERED = 200;

    private final Set<String> digests;

    public PurgedFiles(Catalog catalog) {
        digests = catalog.erasedPosts().flatMap(PurgedFiles::digestsOf).collect(Collectors.toSet());
    }

    /** Makes what is left of a post once it is purged. */
    public static Post remains(Post post, List<Post> revisions, Instant now) {
        Set<String> distinct = new LinkedHashSet<>();
        for (Post revision : revisions) {
            distinct.addAll(digestsOf(revision).toList());
            distinct.add(textDigest(revision.title(), revision.body()));
            distinct.add(titleDigest(revision.title()));
        }
        String location = Names.location(post);
        if (!location.isEmpty()) {
            distinct.add(Digest.of(location));
            distinct.add(NameDigest.of(location));
        }
        List<String> digests = List.copyOf(distinct);
        String latest =
                String.join(" ", digests.subList(Math.max(0, digests.size() - MOST_REMEMBERED), digests.size()));
        return Post.blank(post.id(), new Slug("erased"), now)
                .with(post.stamp().next(now, true), new Origin("", "", latest, 1, false, false));
    }

    /** Lists the digests of purged files and of their locations. A command can compare its own files with them. */
    public List<String> digests() {
        return digests.stream().sorted().toList();
    }

    public boolean containsDigest(String digest) {
        return digests.contains(digest);
    }

    public boolean containsLocation(String location) {
        return !digests.isEmpty() && digests.contains(Digest.of(location));
    }

    /** Tells whether a purged post had this title, or came from a file of this name in any folder. */
    public boolean resembles(String title, String location) {
        return containsLocation(location)
                || digests.contains(NameDigest.of(location))
                || digests.contains(titleDigest(title));
    }

    /** A move can change what a command sends for a file, such as its old address, but not its title and text. */
    public boolean containsText(String title, Body body) {
        return digests.contains(textDigest(title, body));
    }

    private static String titleDigest(String title) {
        return Digest.of("title " + title);
    }

    private static String textDigest(String title, Body body) {
        return Digest.of(title + "\n" + body.digest());
    }

    private static Stream<String> digestsOf(Post post) {
        Origin origin = post.origin();
        if (origin == null) {
            return Stream.empty();
        }
        return Arrays.stream(SyncMark.of(origin).digest().split(" ")).filter(digest -> !digest.isEmpty());
    }
}
