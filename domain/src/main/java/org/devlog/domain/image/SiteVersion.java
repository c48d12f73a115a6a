package org.devlog.domain.image;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.devlog.domain.Digest;

/**
 * One version of the site's own files. It is stored as an {@link Image} that no post uses. So every storage adapter can
 * hold it, other instances learn of it like any other write, and backups include it. The version with the highest
 * number is the current one.
 */
public final class SiteVersion {
    private static final String PREFIX = "site-";
    private static final String STORED_TYPE = "application/x-devlog-site";

    private SiteVersion() {}

    /**
     * Makes the next version, with an id such as {@code site-0000000002-DIGEST}. The digest keeps two instances that
     * write at once from storing their pieces under the same id.
     */
    public static Image after(Optional<Image> previous, byte[] content) {
        long number = previous.map(SiteVersion::numberOf).orElse(0L) + 1;
        String id = String.format(Locale.ROOT, "%s%010d-%s", PREFIX, number, Digest.of(content));
        return new Image(id, 0, 0, List.of(new Image.Rendition(Image.ORIGINAL, STORED_TYPE, 0, content.length)));
    }

    private static long numberOf(Image version) {
        return Long.parseLong(version.id().split("-", 3)[1]);
    }

    /** Tells whether an image is a version of the site, and a later one than {@code known}. */
    public static boolean replaces(Image image, Optional<Image> known) {
        return image.id().startsWith(PREFIX)
                && known.map(last -> last.id().compareTo(image.id()) < 0).orElse(true);
    }
}
