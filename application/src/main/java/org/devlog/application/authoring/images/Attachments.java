package org.devlog.application.authoring.images;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.reading.Lookup;
import org.devlog.application.reading.StoredAttachment;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.domain.Failure;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.image.Attachment;
import org.devlog.domain.image.Image;
import org.devlog.format.secrets.Secret;
import org.devlog.format.secrets.SecretScanner;

/** Stores an attachment that arrives in parts, so that neither a request nor the heap has to hold all of it. */
public final class Attachments {
    private static final int PIECES_PER_PART = Attachment.PART_BYTES / BlogReader.PIECE_BYTES;

    /** Matches a {@link Digest}, such as {@code e3b0c44298fc1c149afbf4c8996fb924}. */
    private static final Pattern ID = Pattern.compile("[0-9a-f]{32}");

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

    /** Stores one part, counted from 0. A part of a file that is complete already is ignored. */
    public void putPart(String id, int number, byte[] bytes) {
        requireId(id);
        if (number < 0
                || bytes.length > Attachment.PART_BYTES
                || (long) number * Attachment.PART_BYTES + bytes.length > Attachment.LIMIT_BYTES) {
            throw new Failure.TooLarge("part", "must be at most 4 MiB, and lie within the limit of 100 MiB");
        }
        live.requireStorage();
        live.refresh();
        if (find(live.snapshot().catalog(), id).isEmpty()) {
            try {
                Pieces.store(store, Pieces.of(id, Image.ORIGINAL, number * PIECES_PER_PART, bytes));
            } catch (Failure.Unavailable e) {
                discardParts(id);
                throw e;
            }
        }
    }

    /**
     * Reads the parts back, and keeps the file if their digest is its id. Readers get it once a visible post uses it.
     */
    public StoredAttachment complete(String author, String id, long bytes) {
        requireId(id);
        if (bytes < 0 || bytes > Attachment.LIMIT_BYTES) {
            throw new Failure.TooLarge("bytes", "must be within the limit of 100 MiB");
        }
        StoredAttachment file = StoredAttachment.of(id, (int) bytes);
        if (find(live.snapshot().catalog(), id).isEmpty()) {
            check(file);
        }
        return transactions.write(author, transaction -> {
            Optional<StoredAttachment> existing = find(transaction.catalog(), id);
            if (existing.isPresent()) {
                return existing.get();
            }
            transaction.save(file);
            return file;
        });
    }

    /** Finds an attachment for the author, whether or not readers can see it. */
    public StoredAttachment get(String id) {
        return find(live.snapshot().catalog(), id).orElseThrow(() -> Lookup.missing("image", id));
    }

    public InputStream open(StoredAttachment file) {
        return contents.open(file.forStorage(), file.download());
    }

    private void check(StoredAttachment file) {
        if (!contents.isStoredWhole(file.forStorage())) {
            throw new Failure.Invalid("file", "did not arrive whole, or changed while it was sent. Send it again");
        }
        Optional<Secret> secret;
        try (InputStream content = open(file)) {
            secret = SecretScanner.scan(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (secret.isPresent()) {
            discardParts(file.id());
            throw new Failure.Invalid("file", secret.get().reason() + ", so it cannot be published");
        }
    }

    private void discardParts(String id) {
        try {
            store.unusedPieces().ifPresent(pieces -> pieces.delete(id));
        } catch (Failure.Unavailable stillFailing) {
            // AbandonedUploads deletes them once the database works again.
        }
    }

    private static Optional<StoredAttachment> find(Catalog catalog, String id) {
        return catalog.image(id).map(StoredAttachment::fromStorage);
    }

    private static void requireId(String id) {
        if (!ID.matcher(id).matches()) {
            throw new Failure.Invalid("id", "must be the first 32 hex digits of the file's SHA-256");
        }
    }
}
