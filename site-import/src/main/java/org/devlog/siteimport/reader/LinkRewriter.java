package org.devlog.siteimport.reader;

import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.OldAddresses;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.syntax.markdown.Addresses;

/** Finds the links in one file, and rewrites each link that the server could not follow by itself. */
record LinkRewriter(LinkResolver resolver, SiteIndex index, BiConsumer<String, String> warn) {
    /** Matches "/project/" and "/project/docs". */
    private static final Pattern PATH_IN_FOLDER = Pattern.compile("/[\\w-]+/.*");

    String rewrite(String markdown) {
        return Addresses.rewrite(markdown, address -> rewritten(address.typed()));
    }

    private String rewritten(String address) {
        if (pointsIntoAListPage(address)) {
            warn.accept(
                    address,
                    "links to a part of the home page or of a section page. The text of those pages is not imported.");
        }
        if (belongsToAnotherProject(address)) {
            String origin = index.site().origin();
            warn.accept(address, "is not in this folder, so it still links to " + origin + ".");
            return origin + address;
        }
        return resolver.resolve(address).orElse(address);
    }

    /**
     * Tells whether an address such as "/#news" has a fragment, and leads to the home page or to another list of posts.
     */
    private boolean pointsIntoAListPage(String address) {
        String[] pathAndFragment = index.site().pathIn(address).orElse(address).split("#", 2);
        String path = SitePath.normal(pathAndFragment[0]);
        return pathAndFragment.length == 2
                && pathAndFragment[0].startsWith("/")
                && !pathAndFragment[1].isEmpty()
                && index.entryAt(path).isEmpty()
                && (OldAddresses.isUsual(path) || index.hasListAt(path));
    }

    /**
     * GitHub Pages serves a user's other repositories on the same host as the blog. They stay there when the blog
     * moves.
     */
    private boolean belongsToAnotherProject(String address) {
        String path = SitePath.normal(SlashPaths.withoutQueryOrFragment(address));
        return index.site().origin().endsWith(".github.io")
                && PATH_IN_FOLDER.matcher(address).matches()
                && !SitePath.isReserved(path)
                && !OldAddresses.isUsual(path)
                && !isFolderOfThisSite(SlashPaths.firstSegment(SlashPaths.join(path)))
                && resolver.resolveFromRoot(path).isEmpty();
    }

    private boolean isFolderOfThisSite(String name) {
        return name.equals("blog")
                || index.site().staticFolders().stream()
                        .anyMatch(folder -> index.files().hasFolder(SlashPaths.join(folder, name)))
                || index.entries().stream()
                        .flatMap(entry -> entry.addresses().stream())
                        .anyMatch(address -> address.startsWith("/" + name + "/"));
    }
}
