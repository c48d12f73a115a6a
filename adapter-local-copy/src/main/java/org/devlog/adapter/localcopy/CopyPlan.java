package org.devlog.adapter.localcopy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.devlog.application.storage.ContentReader;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Publication;

/**
 * Chooses what the copy holds of a catalog, within its size: the site's own files, then the Markdown, the images and the attachments of
 * the posts that are published or scheduled, each newest first.
 */
final class CopyPlan {
    /** A file takes at least one block of the disk. */
    private static final int BLOCK_BYTES = 4_096;

    private final List<Post> texts = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private long room;
    private int leftOut;

    /** A piece of one of an image's renditions. */
    record Piece(Image image, Image.Rendition rendition, int number) {
        String name() {
            return ContentFiles.nameOf(image, rendition, number);
        }
    }

    CopyPlan(Catalog catalog, Instant now, long limitBytes) {
        room = limitBytes;
        List<Post> posts =
                catalog.posts().filter(post -> isForReaders(post, now)).toList();
        catalog.site().ifPresent(this::add);
        posts.forEach(this::add);
        posts.stream()
                .flatMap(post -> post.imageIds().stream())
                .distinct()
                .flatMap(id -> catalog.image(id).stream())
                .sorted(Comparator.comparing(Image::isAttachment))
                .forEachOrdered(this::add);
    }

    static boolean isForReaders(Post post, Instant now) {
        return post.visibleAt(now) || post.statusAt(now) == Publication.Status.SCHEDULED;
    }

    static long onDisk(long bytes) {
        return bytes + BLOCK_BYTES;
    }

    List<Post> texts() {
        return texts;
    }

    List<Piece> pieces() {
        return pieces;
    }

    Set<String> names() {
        return names;
    }

    /** Returns the bytes that are still free. */
    long room() {
        return room;
    }

    /** Counts the texts and files that did not fit. */
    int leftOut() {
        return leftOut;
    }

    private void add(Post post) {
        if (!names.contains(post.body().digest()) && takes(post.body().bytes())) {
            names.add(post.body().digest());
            texts.add(post);
        }
    }

    /** An original that readers never get stays out. */
    private void add(Image image) {
        for (Image.Rendition rendition :
                Stream.concat(image.scaled().stream(), Stream.of(image.full())).toList()) {
            int count = takes(rendition.bytes()) ? ContentReader.piecesUpTo(rendition.bytes()) : 0;
            for (int number = 0; number < count; number++) {
                Piece piece = new Piece(image, rendition, number);
                names.add(piece.name());
                pieces.add(piece);
            }
        }
    }

    private boolean takes(long bytes) {
        boolean fits = onDisk(bytes) <= room;
        room -= fits ? onDisk(bytes) : 0;
        leftOut += fits ? 0 : 1;
        return fits;
    }
}
