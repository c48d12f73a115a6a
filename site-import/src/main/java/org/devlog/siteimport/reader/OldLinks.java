package org.devlog.siteimport.reader;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.devlog.domain.address.FileName;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.OldAddresses;
import org.devlog.domain.link.Link;
import org.devlog.domain.post.OldSiteKeys;
import org.devlog.format.text.Markers;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.syntax.markdown.Prose;

/** Follows the links of one file as its old site did, and rewrites each that the server could not follow by itself. */
record OldLinks(Generator generator, SiteIndex index, Entry from) {
    private static final Pattern WITH_SPACES =
            Pattern.compile("]\\( *((?:https?:|[.\\w-]*+/|[\\w-]++ )[^()<>\"'\\n]*?)( +[\"'][^\\n()]*[\"'])? *\\)");
    private static final Pattern IN_MARKDOWN = Pattern.compile(
            "(?m)(]\\(\\s*+|^[ >]*\\[[^]^\\n][^]\\n]*+]:[ \\t]*+)(?:<([^<>\\n]*+)>|((?:[^\\s()]++|\\([^\\s()]*+\\))++))");
    private static final Pattern IN_HTML =
            Pattern.compile("(?i)(\\s(?:src|href|poster|srcset|data)=[\"'])([^\"'<>,\\n]++)(?=[\"'])");

    void rewrite(Prose prose, BiConsumer<String, String> warn) {
        prose.replace(
                        WITH_SPACES,
                        link -> link.group(1).matches("(?=.* ).*(?:/.*|\\.\\w{2,4})")
                                ? "](" + link.group(1).replace(" ", "%20") + requireNonNullElse(link.group(2), "") + ")"
                                : link.group())
                .replace(
                        IN_MARKDOWN,
                        link -> rewritten(requireNonNullElse(link.group(2), link.group(3)), warn)
                                .map(address -> link.group(1) + address)
                                .orElse(link.group()))
                .replace(
                        IN_HTML,
                        link -> rewritten(link.group(2), warn)
                                .map(address -> link.group(1) + address)
                                .orElse(link.group()));
    }

    private Optional<String> rewritten(String written, BiConsumer<String, String> warn) {
        if (namesAPlaceInAList(written)) {
            warn.accept(written, "names a place in the home page or a section's, whose text does not come over.");
        }
        if (!isOfAnotherProject(written)) {
            return followed(written);
        }
        warn.accept(
                written,
                "is not in this folder, so it goes on leading to "
                        + index.site().origin() + ".");
        return Optional.of(index.site().origin() + written);
    }

    private boolean namesAPlaceInAList(String written) {
        String[] parts = index.site().pathIn(written).orElse(written).split("#", 2);
        String path = SitePath.normal(parts[0]);
        return parts.length == 2
                && parts[0].startsWith("/")
                && !parts[1].isEmpty()
                && index.at(path).isEmpty()
                && (OldAddresses.isUsual(path)
                        || index.entries().stream()
                                .anyMatch(entry -> entry.keys()
                                        .texts(OldSiteKeys.LISTED_AT)
                                        .contains(path)));
    }

    /** GitHub serves its users' other repositories below the same host, which stays where it is when the blog moves. */
    private boolean isOfAnotherProject(String written) {
        String path = SitePath.normal(written.split("[?#]", 2)[0]);
        String top = Paths.firstPart(Paths.join(path));
        return index.site().origin().endsWith(".github.io")
                && written.matches("/[\\w-]+/.*")
                && !SitePath.isReserved(path)
                && !OldAddresses.isUsual(path)
                && !top.equals("blog")
                && index.site().staticFolders().stream()
                        .noneMatch(folder -> index.files().hasFolder(Paths.join(folder, top)))
                && index.entries().stream()
                        .flatMap(entry -> entry.addresses().stream())
                        .noneMatch(address -> address.startsWith("/" + top + "/"))
                && fromTheTop(path).isEmpty();
    }

    /** Returns another address for a post or a file of this site, or nothing where the written one is to stay. */
    Optional<String> followed(String written) {
        String local = index.site().pathIn(written).orElse(written);
        String[] parts = local.split("(?=[?#])", 2);
        String path = SitePath.decode(parts[0]);
        if (Link.leadsElsewhere(local) || local.indexOf(Markers.SET_ASIDE_START) >= 0 || local.isEmpty()) {
            return Optional.empty();
        }
        String address = local.startsWith("#") ? "" : found(path, parts[0]).orElse(null);
        return Optional.ofNullable(address)
                .map(found -> found + fragmentOf(local, found))
                .filter(next -> !sameAddress(next, written));
    }

    private Optional<String> found(String path, String typed) {
        String beside = Paths.join(Paths.folder(from.path()), path);
        return path.matches("(?s)@?/.*|")
                ? fromTheTop(path)
                : index.inFile(beside)
                        .map(this::linkTo)
                        .or(() -> index.files().has(beside) ? Optional.of(typed) : relative(path));
    }

    private String fragmentOf(String written, String address) {
        String fragment = written.contains("#") ? written.substring(written.indexOf('#')) : "";
        Optional<Entry> target = address.isEmpty() ? Optional.of(from) : index.at(SitePath.decode(address));
        return target.filter(any -> fragment.length() > 1)
                .map(entry -> new NearAnchors(generator, index).in(entry, fragment))
                .orElse(fragment);
    }

    /** An address that differs only in its escapes, or by a slash at its end, stays as its author typed it. */
    private static boolean sameAddress(String one, String other) {
        return SitePath.decode(one)
                .replaceFirst("/(?=#|$)", "")
                .equals(SitePath.decode(other).replaceFirst("/(?=#|$)", ""));
    }

    /** A relative address was resolved by the browser, against the post's old one. Some themes resolve it against the top. */
    private Optional<String> relative(String path) {
        return from.address()
                .flatMap(own -> fromTheTop("/" + Paths.join(Paths.folder(own), path)))
                .or(() -> fromTheTop("/" + Paths.join(path)));
    }

    /** Jekyll's {@code post_url} gives the site's base, and older posts put it before that as well. */
    private Optional<String> fromTheTop(String written) {
        String base = index.site().base();
        String path = !base.isEmpty() && written.startsWith(base + base + "/")
                ? written.substring(base.length())
                : written.replaceFirst("^@", "");
        return index.at(path)
                .or(() -> inFile(path))
                .or(() -> withoutAnAddress(path))
                .map(this::linkTo)
                .or(() -> index.fileAt(path)
                        .filter(file -> !FileName.isMarkdown(file))
                        .map(file -> SitePath.encode("/" + Paths.join(path))))
                .or(() -> Optional.of(SitePath.encode(index.site().address(Paths.folder(path) + "/")))
                        .filter(any -> Paths.name(path).matches("_index\\..*md")));
    }

    /** Where only the site's code knows the addresses, a link that ends in the name of a single post means that post. */
    private Optional<Entry> withoutAnAddress(String path) {
        String name = SiteIndex.folded(Paths.name(Paths.join(path)));
        List<Entry> named = OldAddresses.isUsual(SitePath.normal(path))
                ? List.of()
                : index.entries().stream()
                        .filter(entry -> entry.addresses().isEmpty()
                                && SiteIndex.folded(Permalinks.withoutDate(Paths.ownName(entry.path())))
                                        .equals(name))
                        .toList();
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    private Optional<Entry> inFile(String path) {
        return index.site().staticFolders().stream()
                .flatMap(folder -> index.inFile(Paths.join(folder, path)).stream())
                .findFirst();
    }

    private String linkTo(Entry target) {
        return index.linkTo(target, from);
    }
}
