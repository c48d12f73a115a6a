package org.devlog.siteimport.reader;

import java.util.Optional;
import java.util.Set;
import org.devlog.domain.address.FileName;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.OldAddresses;
import org.devlog.domain.link.Link;
import org.devlog.siteimport.site.SiteIndex;

/**
 * Tells from the folder alone whether a link will work. A dry run needs this, because the server has none of the posts
 * yet.
 *
 * @param sourcePath the file that has the link
 * @param plainNotes whether the files' front matter is unknown, so that only a link to a file can be checked
 */
record DryRunLinks(SiteIndex index, String sourcePath, boolean plainNotes) {
    private static final Set<String> BUILT_IN_PAGES = Set.of("/about", "/series", "/tags");

    boolean leadsAnywhere(Link link) {
        if (link.kind() == Link.Kind.ANCHOR || (plainNotes && link.kind() != Link.Kind.FILE)) {
            return true;
        }
        if (link.kind() == Link.Kind.PATH && (index.entryAt(link.path()).isPresent() || isList(link.path()))) {
            return true;
        }
        Optional<Slug> slug = link.fileSlug(sourcePath);
        return slug.isPresent()
                && index.entries().stream()
                        .anyMatch(entry -> FileName.of(entry.path()).slug().equals(slug.get())
                                || entry.keys().text("slug").equals(slug.map(Slug::value)));
    }

    private boolean isList(String path) {
        return OldAddresses.isUsual(path) || BUILT_IN_PAGES.contains(path) || index.hasListAt(path);
    }
}
