package org.devlog.application.authoring.port;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * One transaction. The application has already checked it against the catalog at {@code baseVersion}, so storage needs
 * no rules of its own beyond refusing it at any other version.
 *
 * @param revisions in the order they were made; each is its post's new state
 * @param markdown texts by digest, some of which may be stored already
 * @param search in the order they were made; each is of a post that is stored, or is in this change
 */
public record Change(
        long baseVersion,
        List<Revision> revisions,
        List<Series> series,
        List<Image> images,
        Map<String, String> markdown,
        List<SearchEntry> search,
        BlogWriter.@Nullable Receipt receipt) {

    /** Returns each post as its last revision here leaves it. */
    public List<Post> latestPosts() {
        Map<Long, Post> latest = new LinkedHashMap<>();
        revisions.forEach(revision -> latest.put(revision.post().id(), revision.post()));
        return List.copyOf(latest.values());
    }

    public boolean isEmpty() {
        return revisions.isEmpty() && series.isEmpty() && images.isEmpty();
    }
}
