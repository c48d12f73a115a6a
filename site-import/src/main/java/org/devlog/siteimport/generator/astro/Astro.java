package org.devlog.siteimport.generator.astro;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.generator.Affixes;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.SourceFile;
import org.devlog.siteimport.site.TranslationContext;
import org.devlog.siteimport.syntax.markdown.Prose;
import org.devlog.siteimport.syntax.mdx.Mdx;

/** An Astro site. */
public final class Astro implements Generator {
    // A content file: src/content/blog/a.md (collection in group 1), src/pages/about.md, or posts/a.md (group 2).
    // Group 3 is the file's id, which is the rest of its path without the extension.
    private static final Pattern CONTENT_FILE =
            Pattern.compile("(?:(?:src/)?(?:content|data)/([^/]+)|src/pages|(?:src/)?(posts|blog))/(.+)\\.\\w+");

    // src, src/content/blog or posts
    private static final Pattern CONTENT_FOLDER =
            Pattern.compile("src|(?:src/)?(?:content|data|pages|posts|blog)(?:/.*)?");

    // An address that starts with an alias for src: ](@/ in ![Me](@/assets/me.png), or src="~/ in src="~/images/a.png"
    private static final Pattern SOURCE_ALIAS = Pattern.compile("(]\\(|src=\")[@~]/?(?=assets|images)");

    private final AstroConfig config;
    private final AstroRoutes routes;

    public Astro(SiteFiles files) {
        config = AstroConfig.of(files);
        routes = new AstroRoutes(files, config);
    }

    public static boolean isAt(SiteFiles files) {
        return AstroConfig.isIn(files);
    }

    @Override
    public String description() {
        return "an Astro site";
    }

    @Override
    public OldSite oldSite() {
        return config.site();
    }

    @Override
    public boolean holdsContent(String folder) {
        return CONTENT_FOLDER.matcher(folder).matches();
    }

    @Override
    public boolean reads(String path) {
        String asMarkdown = path.endsWith(".mdx") ? Affixes.withoutSuffix(path, ".mdx") + ".md" : path;
        return Generator.super.reads(asMarkdown) && !path.startsWith("dist/");
    }

    /** An underscore hides a file anywhere, but it hides a folder only in {@code src/pages}. */
    @Override
    public Optional<String> reasonToLeaveOut(String path) {
        if (!CONTENT_FILE.matcher(path).matches()) {
            return Optional.of(Entry.OUTSIDE_CONTENT);
        }
        if (SlashPaths.name(path).startsWith("_") || (path.startsWith("src/pages/") && path.contains("/_"))) {
            return Optional.of("start with an underscore, so Astro passes over them");
        }
        return Optional.empty();
    }

    @Override
    public Entry entryOf(SourceFile file) {
        Matcher content = CONTENT_FILE.matcher(file.path());
        if (!content.matches()) {
            // A file elsewhere is read only if devlog.yml names it.
            return entryIn(SlashPaths.name(SlashPaths.folder(file.path())), SlashPaths.stem(file.path()), file);
        }
        String collection = requireNonNullElse(content.group(1), requireNonNullElse(content.group(2), ""));
        return entryIn(collection, content.group(3), file);
    }

    @Override
    public String translate(String body, TranslationContext translation) {
        String text = translation.entry().path().endsWith(".mdx") ? Mdx.toMarkdown(body, translation) : body;
        return Prose.of(text)
                .replace(SOURCE_ALIAS, alias -> alias.group(1) + "/src/")
                .markdown();
    }

    @Override
    public boolean keepsTex(String dollars) {
        return true;
    }

    /** The collection is empty for a file in {@code src/pages}, whose id is its address. */
    private Entry entryIn(String collection, String id, SourceFile file) {
        boolean isPost = isPost(collection.isEmpty() ? SlashPaths.firstSegment(id) : collection, file.keys());
        Optional<String> route =
                collection.isEmpty() ? Optional.of(id) : routes.addressOf(collection, id, isPost, file.keys());
        if (route.isEmpty() && !isPost) {
            return Entry.leftOut(file.path(), "are in a collection that no page shows by itself");
        }
        return Entry.of(
                file.path(),
                isPost,
                file.keys(),
                route.map(this::addressOf).stream().toList());
    }

    private String addressOf(String route) {
        String withoutIndex = route.equals("index") ? "" : Affixes.withoutSuffix(route, "/index");
        return config.site().address(withoutIndex + "/");
    }

    /** If all folders form one collection, a file with a date is a post even in a folder such as "projects". */
    private boolean isPost(String folder, Fields keys) {
        if (AstroRoutes.isNameForPosts(folder)) {
            return true;
        }
        return hasDate(keys) && (config.hasOneCollection() || !Entry.isPageName(folder));
    }

    /** Some themes use {@code published} for a date, and others for a flag. */
    private static boolean hasDate(Fields keys) {
        return keys.text("date", "pubDate", "pubDatetime", "publishDate", "publishedAt", "published")
                .filter(value -> !value.equals("true") && !value.equals("false"))
                .isPresent();
    }
}
