package org.devlog.application.authoring.port;

import java.util.Map;

/**
 * The optional storage port for pieces whose image or attachment was never committed, because an upload failed or is
 * still under way. {@link BlogWriter#unusedPieces} offers it.
 */
public interface UnusedPieces {
    /** Counts the pieces of each id that no committed image has. */
    Map<String, Integer> count();

    /** Deletes the pieces of this id. It checks in the same step that no committed image has the id, or does nothing. */
    void delete(String imageId);
}
