package org.devlog.application.storage;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.devlog.domain.Digest;
import org.devlog.domain.Failure;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Body;
import org.devlog.domain.post.Post;

/** Reads what the catalog leaves out, Markdown and image bytes, a bounded amount at a time, and from the local copy if it can. */
public final class ContentReader {
    private final BlogReader store;
    private final LiveCatalog live;

    public ContentReader(BlogReader store, LiveCatalog live) {
        this.store = store;
        this.live = live;
    }

    /** A post and its Markdown. */
    public record Full(Post post, String markdown) {}

    public String markdown(Post post) {
        return read(List.of(post)).get(0).markdown();
    }

    /** Splits posts, in order, into groups that can each be read at once. */
    public static List<List<Post>> groups(List<Post> posts) {
        List<List<Post>> groups = new ArrayList<>();
        long bytes = Long.MAX_VALUE / 2;
        for (Post post : posts) {
            bytes += post.body().bytes();
            if (bytes > Body.LIMIT_BYTES || groups.get(groups.size() - 1).size() == 100) {
                groups.add(new ArrayList<>());
                bytes = post.body().bytes();
            }
            groups.get(groups.size() - 1).add(post);
        }
        return groups;
    }

    /** Reads one of the {@link #groups} in one trip to storage. */
    public List<Full> read(List<Post> group) {
        Map<String, String> texts = new HashMap<>();
        List<String> lacking = new ArrayList<>();
        for (Post post : group) {
            String digest = post.body().digest();
            live.copy().markdown(digest).ifPresentOrElse(text -> texts.put(digest, text), () -> lacking.add(digest));
        }
        if (!lacking.isEmpty()) {
            live.requireStorage();
            texts.putAll(store.markdown(lacking));
        }
        return group.stream()
                .map(post -> new Full(
                        post,
                        Optional.ofNullable(texts.get(post.body().digest())).orElseThrow(ContentReader::notYet)))
                .toList();
    }

    /** The first piece is read now, so that an outage shows before an answer has begun; the rest as they are needed. */
    public InputStream open(Image image, Image.Rendition rendition) {
        return open(image, rendition, 0, rendition.bytes());
    }

    /** Reads only the pieces that hold this range of bytes. */
    public InputStream open(Image image, Image.Rendition rendition, long from, long length) {
        int first = (int) (from / BlogReader.PIECE_BYTES);
        return PiecewiseStream.stream(piecesUpTo(from + length) - first, number -> {
            byte[] piece = piece(image, rendition, first + number);
            long start = (long) (first + number) * BlogReader.PIECE_BYTES;
            return Arrays.copyOfRange(
                    piece, (int) Math.max(0, from - start), (int) Math.min(piece.length, from + length - start));
        });
    }

    /** Tells whether the stored pieces of a file's original make up just the content that its id names. */
    public boolean isStoredWhole(Image file) {
        Digest.Running digest = new Digest.Running();
        int bytes = file.original().bytes();
        for (int number = 0; number < piecesUpTo(bytes); number++) {
            byte[] piece = store.imagePiece(file.id(), Image.ORIGINAL, number).orElse(null);
            if (piece == null
                    || piece.length != Math.min(BlogReader.PIECE_BYTES, bytes - number * BlogReader.PIECE_BYTES)) {
                return false;
            }
            digest.add(piece);
        }
        return digest.finish().equals(file.id());
    }

    /** An empty file has one empty piece. */
    public static int piecesUpTo(long bytes) {
        return (int) Math.max(1, (bytes + BlogReader.PIECE_BYTES - 1) / BlogReader.PIECE_BYTES);
    }

    private byte[] piece(Image image, Image.Rendition rendition, int number) {
        return live.copy().piece(image, rendition, number).orElseGet(() -> {
            live.requireStorage();
            return store.imagePiece(image.id(), rendition.name(), number).orElseThrow(ContentReader::notYet);
        });
    }

    /** Content goes only with a purge, so a gap means a replica that has not caught up, not a post without text. */
    private static Failure notYet() {
        return new Failure.Unavailable("The database has not caught up with the latest write.");
    }
}
