package org.devlog.application.site;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.devlog.application.storage.ContentReader;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.image.Image;
import org.devlog.domain.image.SiteVersion;
import org.devlog.format.site.SiteBundle;

/**
 * One stored version of the site's own files. The storage ports hold it as an {@link Image}: see {@link SiteVersion}.
 */
public record SiteFilesVersion(Image forStorage) {
    /** Returns the current version, unless no site has been stored yet. */
    static Optional<SiteFilesVersion> latestIn(Catalog catalog) {
        return catalog.site().map(SiteFilesVersion::new);
    }

    /** Makes the version that follows the current one, for an encoded {@link SiteBundle}. */
    public static SiteFilesVersion nextIn(Catalog catalog, byte[] encodedBundle) {
        return new SiteFilesVersion(SiteVersion.after(catalog.site(), encodedBundle));
    }

    public String id() {
        return forStorage.id();
    }

    SiteBundle read(ContentReader contents) {
        try (InputStream in = contents.open(forStorage, forStorage.original())) {
            return SiteBundle.decode(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
