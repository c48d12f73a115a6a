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

/**
 * Reads what the catalog leaves out, Markdown and image bytes, a bounded amount at a time, and from the local copy if
 * it can.
 */
public final class ContentReader {
    private static final int MOST_POSTS_PER_READ = 100;

    private final BlogReader store;
    private final LiveCatalog live;

    public ContentReader(BlogReader store, LiveCatalog live) {
        this.store = store;
        this.live = live;
    }

    /** A post and its Markdown. */
    public record PostWithMarkdown(Post post, String markdown) {}

    public String markdown(Post post) {
        return read(List.of(post)).get(0).markdown();
    }

    /** Splits posts, in order, into groups that can each be read at once. */
    public static List<List<Post>> groups(List<Post> posts) {
        List<List<Post>> groups = new ArrayList<>();
        List<Post> group = new ArrayList<>();
        long bytes = 0;
        for (Post post : posts) {
            bytes += post.body().bytes();
            if (groups.isEmpty() || bytes > Body.LIMIT_BYTES || group.size() == MOST_POSTS_PER_READ) {
                group = new ArrayList<>();
                groups.add(group);
                bytes = post.body().bytes();
            }
            group.add(post);
        }
        return groups;
    }

    /** Reads one of the {@link #groups} in one trip to storage. */
    public List<PostWithMarkdown> read(List<Post> group) {
        Map<String, String> texts = new HashMap<>();
        List<String> notInCopy = new ArrayList<>();
        for (Post post : group) {
            String digest = post.body().digest();
            live.copy().markdown(digest).ifPresentOrElse(text -> texts.put(digest, text), () -> notInCopy.add(digest));
        }
        if (!notInCopy.isEmpty()) {
            live.requireStorage();
            texts.putAll(store.markdown(notInCopy));
        }
        return group.stream()
                .map(post -> new PostWithMarkdown(
                        post,
                        Optional.ofNullable(texts.get(post.body().digest()))
                                .orElseThrow(ContentReader::replicaIsBehind)))
                .toList();
    }

    /**
     * Reads the first piece now, so that an outage shows before an answer has begun. The other pieces are read as they
     * are needed.
     */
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

    /** Tells whether every piece of a file's original is stored, and their digest is the file's id. */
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

    /** Counts the pieces that hold this many bytes. An empty file has one empty piece. */
    public static int piecesUpTo(long bytes) {
        return (int) Math.max(1, (bytes + BlogReader.PIECE_BYTES - 1) / BlogReader.PIECE_BYTES);
    }

    private byte[] piece(Image image, Image.Rendition rendition, int number) {
        return live.copy().piece(image, rendition, number).orElseGet(() -> {
            live.requireStorage();
            return store.imagePiece(image.id(), rendition.name(), number).orElseThrow(ContentReader::replicaIsBehind);
        });
    }

    /**
     * Only a purge removes content. So missing content means that a replica has not caught up, not that it is empty.
     */
    private static Failure replicaIsBehind() {
        return new Failure.Unavailable("The database has not caught up with the latest write.");
    }
}
