package org.devlog.application.authoring.images;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.ContentReader;

/** Stores a file's bytes in pieces. They go first and outside the transaction, because 20 MiB may take longer than libSQL lets one last. */
public final class Pieces {
    private static final int A_TRIP = 4;

    private Pieces() {}

    /** Cuts bytes into pieces that are numbered from {@code first}. An empty file has one empty piece. */
    public static Stream<BlogWriter.ImagePiece> of(String id, String rendition, int first, byte[] bytes) {
        return IntStream.range(0, ContentReader.piecesUpTo(bytes.length))
                .mapToObj(piece -> new BlogWriter.ImagePiece(
                        id,
                        rendition,
                        first + piece,
                        Arrays.copyOfRange(
                                bytes,
                                piece * BlogReader.PIECE_BYTES,
                                Math.min(bytes.length, (piece + 1) * BlogReader.PIECE_BYTES))));
    }

    /** Holds only one trip's pieces at a time. */
    public static void store(BlogWriter store, Stream<BlogWriter.ImagePiece> pieces) {
        List<BlogWriter.ImagePiece> waiting = new ArrayList<>();
        pieces.forEachOrdered(piece -> {
            if (waiting.size() == A_TRIP) {
                store.putImagePieces(List.copyOf(waiting));
                waiting.clear();
            }
            waiting.add(piece);
        });
        store.putImagePieces(waiting);
    }
}
