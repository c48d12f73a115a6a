package org.devlog.application.authoring.images;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.ContentReader;

/**
 * Stores a file's bytes in pieces. The pieces are stored before the transaction that names the file, because 20 MiB may
 * take longer than libSQL lets a transaction last.
 */
public final class Pieces {
    private static final int PIECES_PER_ROUND_TRIP = 4;

    private Pieces() {}

    /** Cuts bytes into pieces that are numbered from {@code first}. An empty file has one empty piece. */
    public static Stream<BlogWriter.ImagePiece> of(String id, String rendition, int first, byte[] bytes) {
        return IntStream.range(0, ContentReader.piecesUpTo(bytes.length)).mapToObj(index -> {
            int start = index * BlogReader.PIECE_BYTES;
            byte[] piece = Arrays.copyOfRange(bytes, start, Math.min(bytes.length, start + BlogReader.PIECE_BYTES));
            return new BlogWriter.ImagePiece(id, rendition, first + index, piece);
        });
    }

    /** Stores the pieces, and holds only those of one round trip in memory at a time. */
    public static void store(BlogWriter store, Stream<BlogWriter.ImagePiece> pieces) {
        List<BlogWriter.ImagePiece> waiting = new ArrayList<>();
        pieces.forEachOrdered(piece -> {
            if (waiting.size() == PIECES_PER_ROUND_TRIP) {
                store.putImagePieces(List.copyOf(waiting));
                waiting.clear();
            }
            waiting.add(piece);
        });
        store.putImagePieces(waiting);
    }
}
