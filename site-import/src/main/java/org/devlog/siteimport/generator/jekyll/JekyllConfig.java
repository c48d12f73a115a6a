package org.devlog.siteimport.generator.jekyll;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.text.LinearPattern;
import org.devlog.siteimport.site.SlashPaths;

/**
 * What {@code _config.yml} says about a Jekyll blog's files: which are left out, and what front matter they have by
 * default. Paths are below the {@link #source} folder.
 */
record JekyllConfig(Fields keys) {
    private static final List<String> ALWAYS_EXCLUDED = List.of("vendor", "gemfiles", "_site");

    /** Pages, posts and the Chirpy theme's tabs are published without being declared. */
    private static final Set<String> BUILT_IN_COLLECTIONS = Set.of("", "posts", "tabs");

    // The drafts folder, or the folder of the collection whose name replaces %s: /_posts/ in go/_posts/a.md
    private static final String COLLECTION_FOLDER = "(?:^|/)_(?:drafts|%s)/";

    // The start of a file or folder name that Jekyll skips: /_ in notes/_old/a.md
    private static final Pattern SKIPPED_NAME = Pattern.compile("(?:^|/)[_#~]");

    /** Returns the folder that holds the site, which is nearly always the root. */
    String source() {
        return SlashPaths.join(keys.text("source").orElse(""));
    }

    boolean usesKramdown() {
        return keys.text("markdown").orElse("kramdown").equalsIgnoreCase("kramdown");
    }

    /** Returns the collection that a file is in, such as "posts". It is empty for a page. */
    String collectionOf(String path) {
        String fromRoot = "/" + path;
        if (fromRoot.contains("/_posts/") || fromRoot.contains("/_drafts/")) {
            return "posts";
        }
        String topFolder = SlashPaths.firstSegment(belowCollectionsDir(path));
        if (!topFolder.startsWith("_")) {
            return "";
        }
        String name = topFolder.substring(1);
        boolean declared =
                keys.table("collections").has(name) || keys.texts("collections").contains(name);
        return declared || name.equals("tabs") ? name : "";
    }

    /** Tells whether a file is in a collection that the site declares, such as papers or talks. */
    boolean isInCustomCollection(String path) {
        return !BUILT_IN_COLLECTIONS.contains(collectionOf(path));
    }

    String belowCollectionsDir(String path) {
        return SlashPaths.below(SlashPaths.join(keys.text("collections_dir").orElse("")), path);
    }

    boolean excludes(String path) {
        return matchesAny(keys.texts("exclude"), path) && !isIncluded(path);
    }

    /** Says why Jekyll makes no page of a file, if its path alone tells. */
    Optional<String> reasonToLeaveOut(String path) {
        if (excludes(path) || (matchesAny(ALWAYS_EXCLUDED, path) && !isIncluded(path))) {
            return Optional.of("are excluded from the Jekyll site");
        }
        if (hasSkippedName(path) && !isIncluded(path)) {
            return Optional.of("lie in a folder that Jekyll does not publish");
        }
        if (isInCustomCollection(path)
                && !keys.table("collections").table(collectionOf(path)).is("output", true)) {
            return Optional.of("are in a collection that has no pages");
        }
        return Optional.empty();
    }

    /**
     * Merges the rules under {@code defaults} that apply to a file. The rule with the longest path wins, then one that
     * names a type, and then the later one.
     */
    Fields defaultsFor(String path) {
        return keys.tables("defaults").stream()
                .filter(rule -> appliesToType(rule, typeOf(path)) && appliesToPath(rule, path))
                .sorted(Comparator.comparing((Fields rule) -> scopePathOf(rule).length())
                        .thenComparing(rule -> rule.has("scope.type")))
                .map(rule -> rule.table("values"))
                .reduce(Fields.NONE, (weaker, stronger) -> stronger.withDefaults(weaker));
    }

    private boolean isIncluded(String path) {
        return matchesAny(keys.texts("include"), path);
    }

    /** The underscore of the collection's own folder does not count. */
    private boolean hasSkippedName(String path) {
        String collection = collectionOf(path);
        if (collection.isEmpty()) {
            return SKIPPED_NAME.matcher(path).find();
        }
        LinearPattern ownFolder = LinearPattern.compile(COLLECTION_FOLDER.formatted(LinearPattern.quote(collection)));
        String otherNames = ownFolder.matcher(belowCollectionsDir(path)).replaceFirst("/");
        return SKIPPED_NAME.matcher(otherNames).find();
    }

    private String typeOf(String path) {
        if (path.contains("_drafts/")) {
            return "drafts";
        }
        String collection = collectionOf(path);
        return collection.isEmpty() ? "pages" : collection;
    }

    /** A rule may name its type in the singular. */
    private static boolean appliesToType(Fields rule, String type) {
        String named = rule.text("scope.type").orElse(type);
        return named.equals(type) || (named + "s").equals(type);
    }

    private boolean appliesToPath(Fields rule, String path) {
        String scope = scopePathOf(rule);
        return scope.isEmpty()
                || SlashPaths.matchesGlob(scope, path)
                || SlashPaths.matchesGlob(scope, belowCollectionsDir(path));
    }

    private static String scopePathOf(Fields rule) {
        return SlashPaths.join(rule.text("scope.path").orElse(""));
    }

    private static boolean matchesAny(List<String> globs, String path) {
        return globs.stream().anyMatch(glob -> SlashPaths.matchesGlob(glob, path));
    }
}
