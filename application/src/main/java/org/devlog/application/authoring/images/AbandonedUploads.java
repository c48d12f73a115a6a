package org.devlog.application.authoring.images;

import java.time.Duration;
import java.util.Map;
import org.devlog.application.authoring.port.UnusedPieces;

/** Deletes the pieces of uploads that never finished, for example because the command was interrupted. */
public final class AbandonedUploads {
    /** A restore also stores its pieces long before it commits them, so this is much longer than any upload. */
    public static final Duration INTERVAL = Duration.ofHours(1);

    private final UnusedPieces pieces;
    private Map<String, Integer> atLastSweep = Map.of();

    public AbandonedUploads(UnusedPieces pieces) {
        this.pieces = pieces;
    }

    /**
     * Deletes the unused pieces if none has come or gone since the last call, which shows that nobody is uploading.
     * Call it once in each {@link #INTERVAL}.
     *
     * @return the number of uploads that were deleted
     */
    public int sweep() {
        Map<String, Integer> unused = pieces.count();
        if (!unused.equals(atLastSweep)) {
            atLastSweep = unused;
            return 0;
        }
        unused.keySet().forEach(pieces::delete);
        atLastSweep = Map.of();
        return unused.size();
    }
}
