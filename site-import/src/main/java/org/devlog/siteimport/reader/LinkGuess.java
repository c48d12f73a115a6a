package org.devlog.siteimport.reader;

import java.util.Optional;
import org.devlog.domain.address.FileName;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.OldAddresses;
import org.devlog.domain.link.Link;
import org.devlog.domain.post.OldSiteKeys;
import org.devlog.siteimport.site.SiteIndex;

/**
 * Tells from the folder alone whether a link will work, for a dry run, in which the server has none of the posts yet.
 *
 * @param notes whether the files' front matter is unknown, so that only a link to a file can be judged
 */
record LinkGuess(SiteIndex index, String from, boolean notes) {
    boolean leadsAnywhere(Link link) {
        if (link.kind() == Link.Kind.ANCHOR || (notes && link.kind() != Link.Kind.FILE)) {
            return true;
        }
        if (link.kind() == Link.Kind.PATH && (index.at(link.path()).isPresent() || isList(link.path()))) {
            return true;
        }
        Optional<Slug> named = link.fileSlug(from);
        return named.isPresent()
                && index.entries().stream()
                        .anyMatch(entry -> FileName.of(entry.path()).slug().equals(named.get())
                                || entry.keys().text("slug").equals(named.map(Slug::value)));
    }

    private boolean isList(String path) {
        return OldAddresses.isUsual(path)
                || path.matches("/(?:about|series|tags)")
                || index.entries().stream()
                        .anyMatch(entry ->
                                entry.keys().texts(OldSiteKeys.LISTED_AT).contains(path));
    }
}
