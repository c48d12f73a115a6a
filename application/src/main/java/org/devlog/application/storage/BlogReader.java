package org.devlog.application.storage;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;

/**
 * The storage port that readers' use cases need. Like every storage port, it throws {@link Failure.Unavailable} when it
 * cannot answer. It never returns an empty answer instead.
 */
public interface BlogReader {
    /** Image renditions are stored in pieces of this size, the last one shorter. */
    int PIECE_BYTES = 1 << 20;

    /** Returns the latest state of everything that changed after this version. A new blog is at version 0. */
    Changes changesSince(long version);

    /**
     * Returns Markdown by digest. Callers ask for one text, or for several that fit in {@link Body#LIMIT_BYTES}
     * together.
     */
    Map<String, String> markdown(Collection<String> digests);

    /** Returns a piece of an image's rendition, counted from 0. */
    Optional<byte[]> imagePiece(String imageId, String rendition, int number);
}
