package org.devlog.domain.image;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.devlog.domain.Digest;

/**
 * One version of the site's own files. It is stored as an {@link Image} that no post uses, so every storage adapter holds it,
 * other instances learn of it as of any write, and a backup has it. The one with the highest number is the site.
 */
public final class SiteVersion {
    private static final String PREFIX = "site-";
    private static final String STORED_TYPE = "application/x-devlog-site";

    private SiteVersion() {}

    /** The digest is part of the id, so two instances that write at once do not store their pieces under one name. */
    public static Image after(Optional<Image> previous, byte[] content) {
        long number =
                previous.map(last -> Long.parseLong(last.id().split("-", 3)[1])).orElse(0L) + 1;
        return new Image(
                String.format(Locale.ROOT, "%s%010d-%s", PREFIX, number, Digest.of(content)),
                0,
                0,
                List.of(new Image.Rendition(Image.ORIGINAL, STORED_TYPE, 0, content.length)));
    }

    /** Tells whether an image is a version of the site, and a later one than {@code known}. */
    public static boolean replaces(Image image, Optional<Image> known) {
        return image.id().startsWith(PREFIX)
                && known.map(last -> last.id().compareTo(image.id()) < 0).orElse(true);
    }
}
