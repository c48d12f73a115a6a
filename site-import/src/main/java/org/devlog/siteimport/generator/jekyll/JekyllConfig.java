package org.devlog.siteimport.generator.jekyll;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.Paths;

/** What {@code _config.yml} says of a Jekyll blog's files: which are left out, and what front matter they have by default. */
record JekyllConfig(Fields keys) {
    private static final List<String> ALWAYS_EXCLUDED = List.of("vendor", "gemfiles", "_site");

    /** Returns the folder that holds the site, which is nearly always the root. */
    String source() {
        return Paths.join(keys.text("source").orElse(""));
    }

    /** Returns the collection that a path below the source is in, such as "posts", or empty for a page. */
    String collectionOf(String path) {
        if (("/" + path).matches(".*/_(?:posts|drafts)/.*")) {
            return "posts";
        }
        String top = Paths.firstPart(inCollections(path));
        boolean declared = top.startsWith("_")
                && (keys.table("collections").has(top.substring(1))
                        || keys.texts("collections").contains(top.substring(1)));
        return declared || top.equals("_tabs") ? top.substring(1) : "";
    }

    String inCollections(String path) {
        return Paths.below(Paths.join(keys.text("collections_dir").orElse("")), path);
    }

    Optional<String> leavesOut(String path) {
        String collection = collectionOf(path);
        if (Stream.concat(ALWAYS_EXCLUDED.stream(), keys.texts("exclude").stream())
                        .anyMatch(glob -> Paths.matches(glob, path))
                && !includes(path)) {
            return Optional.of("are excluded from the Jekyll site");
        }
        String inner = "/"
                + (collection.isEmpty()
                        ? path
                        : inCollections(path)
                                .replaceFirst("(?:^|/)_(?:drafts|" + Pattern.quote(collection) + ")/", "/"));
        if (inner.matches(".*/[_#~].*") && !includes(path)) {
            return Optional.of("lie in a folder that Jekyll does not publish");
        }
        return Optional.of("are in a collection that has no pages")
                .filter(any -> !collection.matches("|posts|tabs")
                        && !keys.table("collections").table(collection).is("output", true));
    }

    /** The default whose path is the longest wins, and of two that are alike the later. */
    Fields defaultsFor(String path) {
        String type =
                path.contains("_drafts/") ? "drafts" : collectionOf(path).isEmpty() ? "pages" : collectionOf(path);
        return keys.tables("defaults").stream()
                .filter(one -> one.text("scope.type")
                        .map(named -> named.equals(type) || (named + "s").equals(type))
                        .orElse(true))
                .filter(one -> scopeOf(one).isEmpty()
                        || Paths.matches(scopeOf(one), path)
                        || Paths.matches(scopeOf(one), inCollections(path)))
                .sorted(Comparator.comparing((Fields one) -> scopeOf(one).length())
                        .thenComparing(one -> one.has("scope.type")))
                .map(one -> one.table("values"))
                .reduce(Fields.NONE, (weaker, stronger) -> stronger.over(weaker));
    }

    private boolean includes(String path) {
        return keys.texts("include").stream().anyMatch(glob -> Paths.matches(glob, path));
    }

    private static String scopeOf(Fields one) {
        return Paths.join(one.text("scope.path").orElse(""));
    }
}
