package org.devlog.siteimport.generator.astro;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.link.Link;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.markdown.Markdown;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.Scripts;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SourceFile;
import org.devlog.siteimport.site.Translation;
import org.devlog.siteimport.syntax.markdown.Prose;

/** An Astro site. Its routes are code, so each collection's address is taken from the name of the page that shows it. */
public final class Astro implements Generator {
    private static final String[] CONFIGS = {
        "astro.config.mjs", "astro.config.ts", "astro.config.js", "astro.config.mts", "astro.config.cjs"
    };
    private static final Pattern PLACE =
            Pattern.compile("(?:(?:src/)?(?:content|data)/([^/]+)|src/pages|(?:src/)?(posts|blog))/(.+)\\.\\w+");
    private static final Pattern POSTS = Pattern.compile("(?i)posts?|blogs?|articles?|notes?|writing|news|til");
    /** Routes below this folder start with the language of their post, unless that is the site's own. */
    private static final String LANGUAGE = "[...lang]/";

    private static final Pattern ROUTE = Pattern.compile("src/pages/((?:" + Pattern.quote(LANGUAGE)
            + ")?(?:[^\\[]*/)?)\\[(?:\\.\\.\\.)?(?:\\w*slug|id|post|path|blog|article)](?:/index)?\\.astro");

    private final SiteFiles files;
    private final OldSite site;
    private final boolean computesIds;
    private final boolean hasOneCollection;
    private final String ownLanguage;
    private final Map<String, Optional<String>> routes = new HashMap<>();

    public Astro(SiteFiles files) {
        this.files = files;
        String collections = files.firstOf(
                        "src/content.config.ts",
                        "src/content.config.js",
                        "src/content.config.mjs",
                        "src/content/config.ts")
                .flatMap(files::text)
                .orElse("");
        computesIds = collections.contains("generateId");
        hasOneCollection = collections.matches("(?s).*base:\\s*[\"'](?:\\./)?src/content/?[\"'].*");
        String config = files.firstOf(CONFIGS).flatMap(files::text).orElse("");
        String about = Stream.of("src/consts.ts", "src/config.ts", "src/site.config.ts", "src/consts.js")
                .flatMap(name -> files.text(name).stream())
                .collect(Collectors.joining("\n"));
        ownLanguage =
                Scripts.text(config + "\n" + about, "(?:defaultLocale|locale)").orElse("en");
        String url = Scripts.text(config, "site")
                .or(() -> Scripts.text(about, "(?:website|url)"))
                .filter(Link::leadsElsewhere)
                .orElse("");
        site = OldSite.at(
                url + "/" + Paths.join(Scripts.text(config, "base").orElse("")),
                List.of("public", "", "src"),
                Fields.NONE
                        .orElse("title", Scripts.text(about, "(?:SITE_TITLE|title)"))
                        .orElse("description", Scripts.text(about, "(?:SITE_DESCRIPTION|desc|description|subtitle)")));
    }

    public static boolean isAt(SiteFiles files) {
        return files.firstOf(CONFIGS).isPresent();
    }

    @Override
    public String description() {
        return "an Astro site";
    }

    @Override
    public OldSite oldSite() {
        return site;
    }

    @Override
    public boolean holdsContent(String folder) {
        return folder.matches("src|(?:src/)?(?:content|data|pages|posts|blog)(?:/.*)?");
    }

    @Override
    public boolean reads(String path) {
        return Generator.super.reads(path.replaceFirst("\\.mdx$", ".md")) && !path.startsWith("dist/");
    }

    @Override
    public Optional<String> leavesOut(String path) {
        return !PLACE.matcher(path).matches()
                ? Optional.of(Entry.OUTSIDE_CONTENT)
                : Optional.of("start with an underscore, so Astro passes over them")
                        .filter(any -> path.matches(".*/_[^/]*|src/pages/(?:.*/)?_.*"));
    }

    @Override
    public Entry entryOf(SourceFile file) {
        Matcher place = PLACE.matcher(file.path());
        String collection = place.matches()
                ? requireNonNullElse(place.group(1), requireNonNullElse(place.group(2), ""))
                : Paths.name(Paths.folder(file.path()));
        String id = place.matches() ? place.group(3) : Paths.stem(file.path());
        boolean dated = file.keys()
                .text("date", "pubDate", "pubDatetime", "publishDate", "publishedAt", "published")
                .filter(date -> !date.matches("true|false"))
                .isPresent();
        String group = collection.isEmpty() ? Paths.firstPart(id) : collection;
        boolean isPost = POSTS.matcher(group).matches() || (dated && isSubject(group));
        Optional<String> address = collection.isEmpty()
                ? Optional.of(id)
                : routeOf(
                                collection,
                                isPost,
                                file.keys().text("slug", "abbrlink").orElse(slugOf(id)))
                        .map(route -> inLanguage(route, file.keys()));
        return address.isEmpty() && !isPost
                ? Entry.leftOut(file.path(), "are in a collection that no page shows by itself")
                : Entry.of(
                        file.path(),
                        isPost,
                        file.keys(),
                        address.map(path -> site.address(path.replaceFirst("(?:^|/)index$", "") + "/")).stream()
                                .toList());
    }

    @Override
    public String translate(String body, Translation translation) {
        String text = translation.entry().path().endsWith(".mdx") ? Mdx.toMarkdown(body, translation) : body;
        return Prose.of(text)
                .replace(Pattern.compile("(]\\(|src=\")[@~]/?(?=assets|images)"), alias -> alias.group(1) + "/src/")
                .markdown();
    }

    @Override
    public boolean keepsTex(String dollars) {
        return true;
    }

    /** Where one collection takes in every folder, a folder such as "projects" holds posts too. */
    private boolean isSubject(String folder) {
        return hasOneCollection || !Entry.isPageName(folder);
    }

    private String inLanguage(String route, Fields keys) {
        return route.replace(
                LANGUAGE,
                keys.text("lang")
                        .filter(code -> !code.isEmpty() && !code.equals(ownLanguage))
                        .map(code -> code + "/")
                        .orElse(""));
    }

    private boolean asksFor(String page, String collection) {
        return files.text(page)
                .orElse("")
                .matches("(?s).*getCollection\\(\\s*[\"'`]" + Pattern.quote(collection) + "[\"'`].*");
    }

    /** A collection whose ids are computed has addresses that only its code knows. */
    private Optional<String> routeOf(String collection, boolean isPost, String slug) {
        if (isPost && computesIds) {
            return Optional.empty();
        }
        Optional<String> ownPage = files.firstOf("src/pages/" + slug + ".astro", "src/pages/" + slug + "/index.astro")
                .filter(any -> !isPost)
                .map(any -> "");
        return ownPage.or(() -> routes.computeIfAbsent(collection, any -> findRoute(collection, isPost)))
                .map(folder -> folder + slug);
    }

    /** The best route is one whose page asks for the collection, then one in a folder of its name, and for posts any that is named like posts or asks for them. */
    private Optional<String> findRoute(String collection, boolean isPost) {
        List<String> pages = files.allWithin("src/pages")
                .filter(ROUTE.asMatchPredicate())
                .filter(page -> !page.matches(".*/(?:tags?|categor\\w+|authors?)/.*"))
                .toList();
        return Stream.of(
                        pages.stream().filter(page -> asksFor(page, collection)),
                        pages.stream().filter(page -> page.contains("/" + collection + "/")),
                        pages.stream()
                                .filter(page -> isPost
                                        && POSTS.matcher(Paths.firstPart(Paths.below("src/pages", page)))
                                                .matches()),
                        pages.stream().filter(page -> isPost && (pages.size() == 1 || asksFor(page, "posts"))))
                .flatMap(found -> found)
                .findFirst()
                .map(page -> ROUTE.matcher(page).replaceFirst("$1"));
    }

    /** Themes commonly leave a folder out of the address when its name starts with an underscore. */
    private static String slugOf(String id) {
        return Arrays.stream(id.split("/"))
                .filter(part -> !part.startsWith("_"))
                .map(Markdown::anchorOf)
                .collect(Collectors.joining("/"));
    }
}
