package org.devlog.siteimport.generator.astro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.text.LinearPattern;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;

/**
 * Works out the addresses of the files in a collection. Astro's routes are code, so an address is taken from the path
 * of the page that shows the collection, such as {@code src/pages/blog/[slug].astro}.
 */
final class AstroRoutes {
    private static final String PAGES = "src/pages";

    /** A route in this folder starts with the language of its post, unless that is the default language. */
    private static final String LANGUAGE_FOLDER = "[...lang]/";

    // A page that shows one item, with its folder as a group: blog/ in src/pages/blog/[...slug].astro
    private static final LinearPattern ITEM_PAGE =
            LinearPattern.compile("src/pages/((?:" + LinearPattern.quote(LANGUAGE_FOLDER)
                    + ")?(?:[^\\[]*/)?)\\[(?:\\.\\.\\.)?(?:\\w*slug|id|post|path|blog|article)](?:/index)?\\.astro");

    // A folder whose pages list posts: /tags/ in src/pages/tags/[id].astro
    private static final Pattern TAXONOMY_FOLDER = Pattern.compile("/(?:tags?|categor\\w+|authors?)/");

    // A call that reads the collection whose name replaces %s: getCollection("blog"
    private static final String GET_COLLECTION = "getCollection\\(\\s*[\"'`]%s[\"'`]";

    // The usual names of a collection of posts, or of its folder of pages: posts or Blog
    private static final Pattern POSTS_NAME = Pattern.compile("(?i)posts?|blogs?|articles?|notes?|writing|news|til");

    private final SiteFiles files;
    private final AstroConfig config;
    private final Map<String, Optional<String>> folderByCollection = new HashMap<>();

    AstroRoutes(SiteFiles files, AstroConfig config) {
        this.files = files;
        this.config = config;
    }

    static boolean isNameForPosts(String name) {
        return POSTS_NAME.matcher(name).matches();
    }

    /** Returns nothing if no page shows the file, or if only the site's code knows its address. */
    Optional<String> addressOf(String collection, String id, boolean isPost, Fields keys) {
        if (isPost && config.computesIds()) {
            return Optional.empty();
        }
        String slug = keys.text("slug", "abbrlink").orElse(slugOf(id));
        if (!isPost && hasOwnPage(slug)) {
            return Optional.of(slug);
        }
        return folderByCollection
                .computeIfAbsent(collection, unused -> findFolder(collection, isPost))
                .map(folder -> folder.replace(LANGUAGE_FOLDER, languagePrefix(keys)) + slug);
    }

    private boolean hasOwnPage(String slug) {
        return files.has(PAGES + "/" + slug + ".astro") || files.has(PAGES + "/" + slug + "/index.astro");
    }

    private String languagePrefix(Fields keys) {
        String language = keys.text("lang").orElse("");
        return language.isEmpty() || language.equals(config.defaultLanguage()) ? "" : language + "/";
    }

    /** Finds the folder of the page that shows a collection's items. The signs are tried from the surest one down. */
    private Optional<String> findFolder(String collection, boolean isPost) {
        List<String> pages = files.allWithin(PAGES)
                .filter(ITEM_PAGE.asMatchPredicate())
                .filter(page -> !TAXONOMY_FOLDER.matcher(page).find())
                .toList();
        List<Predicate<String>> signs = new ArrayList<>();
        signs.add(page -> readsCollection(page, collection));
        signs.add(page -> page.contains("/" + collection + "/"));
        if (isPost) {
            signs.add(page -> isNameForPosts(SlashPaths.firstSegment(SlashPaths.below(PAGES, page))));
            signs.add(page -> pages.size() == 1 || readsCollection(page, "posts"));
        }
        for (Predicate<String> sign : signs) {
            for (String page : pages) {
                if (sign.test(page)) {
                    return Optional.of(ITEM_PAGE.matcher(page).replaceFirst("$1"));
                }
            }
        }
        return Optional.empty();
    }

    private boolean readsCollection(String page, String collection) {
        LinearPattern call = LinearPattern.compile(GET_COLLECTION.formatted(LinearPattern.quote(collection)));
        return call.matcher(files.text(page).orElse("")).find();
    }

    /** Themes commonly leave a folder out of the address when its name starts with an underscore. */
    private static String slugOf(String id) {
        return Arrays.stream(id.split("/"))
                .filter(part -> !part.startsWith("_"))
                .map(Markdown::anchorOf)
                .collect(Collectors.joining("/"));
    }
}
