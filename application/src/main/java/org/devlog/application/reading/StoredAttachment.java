package org.devlog.application.reading;

import org.devlog.domain.image.Attachment;
import org.devlog.domain.image.Image;

/**
 * A stored file that a post links to or plays, such as a PDF. The storage ports hold it as an {@link Image}. Use cases
 * take and return this type, and convert only when they call a port.
 */
public final class StoredAttachment {
    private final Image stored;

    private StoredAttachment(Image stored) {
        this.stored = stored;
    }

    /** Describes a file that has just been uploaded. */
    public static StoredAttachment of(String id, int bytes) {
        return new StoredAttachment(Attachment.stored(id, bytes));
    }

    /** Wraps what the catalog holds. It may be a real image, because an id depends only on the content. */
    public static StoredAttachment fromStorage(Image stored) {
        return new StoredAttachment(stored);
    }

    public String id() {
        return stored.id();
    }

    /** Returns the size of the download. */
    public int bytes() {
        return download().bytes();
    }

    /** Returns the form that the storage ports take. */
    public Image forStorage() {
        return stored;
    }

    /** Returns the rendition to send. For a real image, that is the one without metadata such as a GPS position. */
    public Image.Rendition download() {
        return stored.full();
    }
}
