package org.devlog.application.authoring.images;

import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.domain.Failure;
import org.devlog.domain.image.Attachment;
import org.devlog.domain.image.Image;

/** Stores an attachment that arrives in parts, so that neither a request nor the heap has to hold all of it. */
public final class Attachments {
    private static final int PART_BYTES = Attachment.PART_BYTES;

    private final Transactions transactions;
    private final LiveCatalog live;
    private final BlogWriter store;
    private final ContentReader contents;

    public Attachments(Transactions transactions, LiveCatalog live, BlogWriter store, ContentReader contents) {
        this.transactions = transactions;
        this.live = live;
        this.store = store;
        this.contents = contents;
    }

    /** Stores one part, counted from 0. What is stored whole already can never be changed by a part. */
    public void putPart(String id, int number, byte[] bytes) {
        requireId(id);
        if (number < 0
                || bytes.length > PART_BYTES
                || (long) number * PART_BYTES + bytes.length > Attachment.LIMIT_BYTES) {
            throw new Failure.TooLarge("part", "must be at most 4 MiB, and lie within the limit of 100 MiB");
        }
        live.requireStorage();
        live.refresh();
        if (live.snapshot().catalog().image(id).isEmpty()) {
            Pieces.store(store, Pieces.of(id, Image.ORIGINAL, number * (PART_BYTES / BlogReader.PIECE_BYTES), bytes));
        }
    }

    /** Reads the parts back, and keeps the file if they are all that its id says. Readers get it once a visible post uses it. */
    public Image complete(String author, String id, long bytes) {
        requireId(id);
        if (bytes < 0 || bytes > Attachment.LIMIT_BYTES) {
            throw new Failure.TooLarge("bytes", "must be within the limit of 100 MiB");
        }
        Image file = Attachment.stored(id, (int) bytes);
        if (live.snapshot().catalog().image(id).isEmpty() && !contents.isStoredWhole(file)) {
            throw new Failure.Invalid("file", "did not arrive whole, or changed while it was sent. Send it again");
        }
        return transactions.write(
                author,
                transaction -> transaction.catalog().image(id).orElseGet(() -> {
                    transaction.save(file);
                    return file;
                }));
    }

    private static void requireId(String id) {
        if (!id.matches("[0-9a-f]{32}")) {
            throw new Failure.Invalid("id", "must be the first 32 hex digits of the file's SHA-256");
        }
    }
}
