package org.devlog.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.devlog.application.authoring.images.AbandonedUploads;
import org.devlog.application.authoring.port.UnusedPieces;
import org.devlog.application.storage.BlogReader;
import org.devlog.domain.image.Image;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What an adapter must do if it offers {@link UnusedPieces}. */
public abstract class UnusedPiecesContract {
    private static final String ABANDONED = "0123456789abcdef0123456789abcdef";

    private Storage storage;
    private Instance instance;
    private UnusedPieces unused;

    /** Returns storage that holds no blog yet. */
    protected abstract Storage emptyBlog() throws Exception;

    @BeforeEach
    void abandonAnUpload() throws Exception {
        storage = emptyBlog();
        instance = new Instance(storage);
        unused = storage.writer().unusedPieces().orElseThrow();
        instance.attachments.putPart(ABANDONED, 0, new byte[BlogReader.PIECE_BYTES + 1]);
    }

    private boolean hasPiece(String id) {
        return storage.reader().imagePiece(id, Image.ORIGINAL, 0).isPresent();
    }

    @Test
    void onlyPiecesWithoutACommittedImageAreCountedAndDeleted() {
        String image = instance.images.store("tester", new byte[] {1, 2}).id();
        assertThat(unused.count()).isEqualTo(Map.of(ABANDONED, 2));
        unused.delete(image);
        unused.delete(ABANDONED);
        assertThat(hasPiece(image)).isTrue();
        assertThat(hasPiece(ABANDONED)).isFalse();
        assertThat(unused.count()).isEmpty();
    }

    @Test
    void aSweepWaitsUntilNoUploadHasMovedSinceTheLastOne() {
        AbandonedUploads uploads = new AbandonedUploads(unused);
        assertThat(uploads.sweep()).isZero();
        instance.attachments.putPart(ABANDONED, 1, new byte[1]);
        assertThat(uploads.sweep()).isZero();
        assertThat(hasPiece(ABANDONED)).isTrue();
        assertThat(uploads.sweep()).isEqualTo(1);
        assertThat(hasPiece(ABANDONED)).isFalse();
    }
}
