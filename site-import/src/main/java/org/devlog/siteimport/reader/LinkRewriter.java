package org.devlog.siteimport.reader;

import static java.util.Objects.requireNonNullElse;

import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.OldAddresses;
import org.devlog.format.text.LinearPattern;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.syntax.markdown.Prose;

/** Finds the links in one file, and rewrites each link that the server could not follow by itself. */
record LinkRewriter(LinkResolver resolver, SiteIndex index, BiConsumer<String, String> warn) {
    /** Matches {@code ](my pictures/a b.png "Title")}. Group 1 is the address, and group 2 is the title. */
    private static final LinearPattern LINK_WITH_SPACES =
            LinearPattern.compile("]\\( *((?:https?:|[.\\w-]*/|[\\w-]+ )[^()<>\"'\\n]*?)( +[\"'][^\\n()]*[\"'])? *\\)");

    /**
     * Matches {@code ](/about}, {@code ](<a b>} and {@code [label]: /about}. Group 1 is what comes before the address.
     * The address is group 2 if it is in angle brackets, and otherwise group 3.
     */
    private static final Pattern MARKDOWN_LINK = Pattern.compile("(?m)(]\\(\\s*+|^[ >]*\\[[^]^\\n][^]\\n]*+]:[ \\t]*+)"
            + "(?:<([^<>\\n]*+)>|((?:[^\\s()]++|\\([^\\s()]*+\\))++))");

    /** Matches {@code href="/about} after a space. Group 2 is the address. */
    private static final Pattern HTML_LINK =
            Pattern.compile("(?i)(\\s(?:src|href|poster|srcset|data)=[\"'])([^\"'<>,\\n]++)(?=[\"'])");

    /** Matches text that has a space and looks like a path, such as "my pictures/a" or "a b.png". */
    private static final Pattern PATH_WITH_SPACE = Pattern.compile("(?s)(?=.* ).*(?:/.*|\\.\\w{2,4})");

    /** Matches "/project/" and "/project/docs". */
    private static final Pattern PATH_IN_FOLDER = Pattern.compile("/[\\w-]+/.*");

    void rewrite(Prose prose) {
        prose.replace(LINK_WITH_SPACES, LinkRewriter::withEncodedSpaces)
                .replace(MARKDOWN_LINK, link -> rewritten(link, requireNonNullElse(link.group(2), link.group(3))))
                .replace(HTML_LINK, link -> rewritten(link, link.group(2)));
    }

    private static String withEncodedSpaces(MatchResult link) {
        if (!PATH_WITH_SPACE.matcher(link.group(1)).matches()) {
            return link.group();
        }
        return "](" + link.group(1).replace(" ", "%20") + requireNonNullElse(link.group(2), "") + ")";
    }

    private String rewritten(MatchResult link, String address) {
        if (pointsIntoAListPage(address)) {
            warn.accept(
                    address,
                    "links to a part of the home page or of a section page. The text of those pages is not imported.");
        }
        if (belongsToAnotherProject(address)) {
            String origin = index.site().origin();
            warn.accept(address, "is not in this folder, so it still links to " + origin + ".");
            return link.group(1) + origin + address;
        }
        return resolver.resolve(address)
                .map(resolved -> link.group(1) + resolved)
                .orElse(link.group());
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
