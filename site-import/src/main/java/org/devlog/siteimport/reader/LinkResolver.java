package org.devlog.siteimport.reader;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.domain.address.FileName;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.OldAddresses;
import org.devlog.domain.link.Link;
import org.devlog.format.text.Markers;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.SlashPaths;

/**
 * Works out where an address led on the old site, and which address leads the server to the same post or file.
 *
 * @param source the entry whose text has the address
 */
record LinkResolver(Generator generator, SiteIndex index, Entry source, AnchorRepair anchors) {
    /** Matches the position before "?" in "/a?b", or before "#" in "/a#b". */
    private static final Pattern BEFORE_QUERY_OR_FRAGMENT = Pattern.compile("(?=[?#])");

    /** Matches the last slash in "/a/" and in "/a/#b". */
    private static final Pattern TRAILING_SLASH = Pattern.compile("/(?=#|$)");

    /** Matches "_index.md" and "_index.fr.md". */
    private static final Pattern SECTION_INDEX = Pattern.compile("_index\\..*md");

    LinkResolver(Generator generator, SiteIndex index, Entry source) {
        this(generator, index, source, new AnchorRepair(generator, index));
    }

    /** Returns a new address for a post or a file of this site, or nothing if the written address should stay. */
    Optional<String> resolve(String written) {
        String local = index.site().pathIn(written).orElse(written);
        if (Link.leadsElsewhere(local) || local.indexOf(Markers.SET_ASIDE_START) >= 0 || local.isEmpty()) {
            return Optional.empty();
        }
        Optional<String> newPath = local.startsWith("#")
                ? Optional.of("")
                : resolvePath(BEFORE_QUERY_OR_FRAGMENT.split(local, 2)[0]);
        return newPath.map(path -> path + fragmentOf(local, path)).filter(address -> !isSameAddress(address, written));
    }

    /** Resolves a decoded path that starts at the site's root. Zola writes such a path as "@/posts/a.md". */
    Optional<String> resolveFromRoot(String written) {
        String path = withoutExtraPrefix(written);
        Optional<Entry> target =
                index.entryAt(path).or(() -> entryInStaticFolder(path)).or(() -> entryWithoutAddress(path));
        if (target.isPresent()) {
            return Optional.of(index.linkTo(target.get(), source));
        }
        if (index.fileAt(path).filter(file -> !FileName.isMarkdown(file)).isPresent()) {
            return Optional.of(SitePath.encode("/" + SlashPaths.join(path)));
        }
        if (SECTION_INDEX.matcher(SlashPaths.name(path)).matches()) {
            return Optional.of(SitePath.encode(index.site().address(SlashPaths.folder(path) + "/")));
        }
        return Optional.empty();
    }

    /** Jekyll's {@code post_url} includes the site's base path, and older posts write the base before it once more. */
    private String withoutExtraPrefix(String path) {
        String base = index.site().base();
        if (!base.isEmpty() && path.startsWith(base + base + "/")) {
            return path.substring(base.length());
        }
        return path.startsWith("@") ? path.substring(1) : path;
    }

    private Optional<String> resolvePath(String encoded) {
        String path = SitePath.decode(encoded);
        if (path.isEmpty() || path.startsWith("/") || path.startsWith("@/")) {
            return resolveFromRoot(path);
        }
        String file = SlashPaths.join(SlashPaths.folder(source.path()), path);
        Optional<Entry> target = index.entryOfFile(file);
        if (target.isPresent()) {
            return Optional.of(index.linkTo(target.get(), source));
        }
        return index.files().has(file) ? Optional.of(encoded) : resolveRelative(path);
    }

    /**
     * A browser resolved a relative address against the post's old address. Some themes resolve it against the root.
     */
    private Optional<String> resolveRelative(String path) {
        return source.address()
                .flatMap(oldAddress -> resolveFromRoot("/" + SlashPaths.join(SlashPaths.folder(oldAddress), path)))
                .or(() -> resolveFromRoot("/" + SlashPaths.join(path)));
    }

    /** Returns the fragment with its "#", or "". An empty {@code newPath} means the source entry itself. */
    private String fragmentOf(String written, String newPath) {
        String fragment = written.contains("#") ? written.substring(written.indexOf('#')) : "";
        Optional<Entry> target = newPath.isEmpty() ? Optional.of(source) : index.entryAt(SitePath.decode(newPath));
        if (fragment.length() <= 1 || target.isEmpty()) {
            return fragment;
        }
        return anchors.repair(target.get(), fragment);
    }

    /** Ignores percent-encoding and a trailing slash, so that an address is not rewritten for those alone. */
    private static boolean isSameAddress(String first, String second) {
        return comparable(first).equals(comparable(second));
    }

    private static String comparable(String address) {
        return TRAILING_SLASH.matcher(SitePath.decode(address)).replaceFirst("");
    }

    /**
     * Some sites compute their addresses in code, so we do not know them. On such a site, a path that ends in the name
     * of exactly one post means that post.
     */
    private Optional<Entry> entryWithoutAddress(String path) {
        if (OldAddresses.isUsual(SitePath.normal(path))) {
            return Optional.empty();
        }
        String name = SiteIndex.normalisedName(SlashPaths.name(SlashPaths.join(path)));
        List<Entry> candidates = index.entries().stream()
                .filter(entry -> entry.addresses().isEmpty())
                .filter(entry -> SiteIndex.normalisedName(Permalinks.withoutDate(SlashPaths.pageName(entry.path())))
                        .equals(name))
                .toList();
        return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }

    private Optional<Entry> entryInStaticFolder(String path) {
        return index.site().staticFolders().stream()
                .flatMap(folder -> index.entryOfFile(SlashPaths.join(folder, path)).stream())
                .findFirst();
    }
}
