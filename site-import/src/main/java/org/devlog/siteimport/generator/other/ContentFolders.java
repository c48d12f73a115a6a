package org.devlog.siteimport.generator.other;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.siteimport.site.SlashPaths;

/** What the names of its folders say about a file, by the habits that most generators share. */
final class ContentFolders {
    /** Matches the usual names of a folder of posts, such as "blog", "_posts" or "blog-posts". */
    private static final Pattern POSTS =
            Pattern.compile("_?(?:(?:blog[-_]?)?posts?|blogs?|articles?|essays?|writings?|news|notes?|til|drafts?)");

    private static final Set<String> PAGES = Set.of("pages", "_pages", "app", "routes");

    /** At the top of a site, these folders hold what was built or installed. */
    private static final Set<String> BUILT = Set.of(
            "build",
            "dist",
            "out",
            "output",
            "_site",
            "site",
            "venv",
            "env",
            "vendor",
            "plugins",
            "pelican-plugins",
            "theme",
            "themes",
            "pelican-themes");

    /** At any depth outside a folder of posts, these folders hold code and its examples. */
    private static final Set<String> CODE =
            Set.of("components", "templates", "layouts", "test", "tests", "__tests__", "fixtures", "examples");

    private ContentFolders() {}

    static boolean isInPosts(String path) {
        return foldersOf(path).anyMatch(POSTS.asMatchPredicate());
    }

    /** A site may have a folder of notes or drafts, and keep its posts elsewhere. */
    static boolean isMostlyForPosts(String path) {
        return foldersOf(path).anyMatch(folder -> folder.contains("post") || folder.contains("blog"))
                && isInPosts(path);
    }

    static boolean isInPages(String path) {
        return foldersOf(path).anyMatch(PAGES::contains);
    }

    /** Tells whether the file stands for a whole folder of posts or pages, as "blog/index.md" does. */
    static boolean isIndexOfFolder(String path) {
        String folder = SlashPaths.name(SlashPaths.folder(path)).toLowerCase(Locale.ROOT);
        return SlashPaths.stem(path).equals("index")
                && (POSTS.matcher(folder).matches()
                        || PAGES.contains(folder)
                        || List.of("", "content").contains(folder));
    }

    static boolean isBuiltOrCode(String path) {
        return BUILT.contains(SlashPaths.firstSegment(SlashPaths.folder(path)))
                || foldersOf(path).takeWhile(POSTS.asMatchPredicate().negate()).anyMatch(CODE::contains);
    }

    /** Docusaurus keeps a product's manual apart from its blog. */
    static boolean isManual(String path) {
        return foldersOf(path)
                .takeWhile(POSTS.asMatchPredicate().negate())
                .anyMatch(folder ->
                        folder.equals("docs") || folder.equals("versioned_docs") || folder.contains("content-docs"));
    }

    private static Stream<String> foldersOf(String path) {
        return Stream.of(SlashPaths.folder(path).toLowerCase(Locale.ROOT).split("/"));
    }
}
