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
 * Chooses which content fits into the copy's size limit. The order is: the site's own files, the Markdown, the images,
 * and the attachments. Only published and scheduled posts count, and newer posts come first.
 */
final class CopyPlan {
    /** A file takes at least one block of the disk. */
    private static final int BLOCK_BYTES = 4_096;

    private final List<Post> texts = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private long freeBytes;
    private int skippedCount;

    /** A piece of one of an image's renditions. */
    record Piece(Image image, Image.Rendition rendition, int number) {
        String name() {
            return ContentFiles.nameOf(image, rendition, number);
        }
    }

    CopyPlan(Catalog catalog, Instant now, long limitBytes) {
        freeBytes = limitBytes;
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

    static long sizeOnDisk(long bytes) {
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

    /** Returns how much of the size limit is not used. */
    long freeBytes() {
        return freeBytes;
    }

    /** Counts the texts and files that did not fit. */
    int skippedCount() {
        return skippedCount;
    }

    private void add(Post post) {
        if (!names.contains(post.body().digest()) && reserve(post.body().bytes())) {
            names.add(post.body().digest());
            texts.add(post);
        }
    }

    /**
     * Adds the renditions that readers can get. If the full size was made from the original, the original is left out.
     */
    private void add(Image image) {
        for (Image.Rendition rendition :
                Stream.concat(image.scaled().stream(), Stream.of(image.full())).toList()) {
            if (!reserve(rendition.bytes())) {
                continue;
            }
            int count = ContentReader.piecesUpTo(rendition.bytes());
            for (int number = 0; number < count; number++) {
                Piece piece = new Piece(image, rendition, number);
                names.add(piece.name());
                pieces.add(piece);
            }
        }
    }

    /** Reserves space for a file, and returns false if the file does not fit. */
    private boolean reserve(long bytes) {
        if (sizeOnDisk(bytes) > freeBytes) {
            skippedCount++;
            return false;
        }
        freeBytes -= sizeOnDisk(bytes);
        return true;
    }
}
