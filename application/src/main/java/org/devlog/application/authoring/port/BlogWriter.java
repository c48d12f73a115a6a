package org.devlog.application.authoring.port;

import java.util.List;
import java.util.Optional;

/** The storage port that changes the blog, and reads what only its author may see. */
public interface BlogWriter {
    /**
     * Stores a change, whole and durably, and raises the version by one.
     *
     * @return false, with nothing stored, when the blog is no longer at the change's base version
     * @throws Failure.Unavailable when the change may or may not have been stored; it is then not sent again
     */
    boolean commit(Change change);

    /** Stores pieces ahead of the change that names their image. Storing a piece twice is harmless. */
    void putImagePieces(List<ImagePiece> pieces);

    /** Lists a post's revisions, oldest first. */
    List<Revision> revisions(long postId);

    Optional<Receipt> receipt(String key);

    /** Offers the port that {@code purge} needs. Without it, that command says that it cannot work. */
    default Optional<BlogEraser> eraser() {
        return Optional.empty();
    }

    /** Offers the port that {@code backup} and {@code restore} need, unless the adapter has its own. */
    default Optional<WholeBlog> wholeBlog() {
        return Optional.empty();
    }

    /** Offers the port that clears away failed uploads. Without it their pieces stay, and the server's log says so. */
    default Optional<UnusedPieces> unusedPieces() {
        return Optional.empty();
    }

    /** At most {@link BlogReader#PIECE_BYTES} of one rendition. */
    record ImagePiece(String imageId, String rendition, int number, byte[] bytes) {}

    /** Remembers which post a request with an idempotency key made. */
    record Receipt(String key, String requestDigest, long postId) {}
}
