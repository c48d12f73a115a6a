package org.devlog.siteimport.generator.jekyll;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.generator.Affixes;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SlashPaths;

/** Works out the addresses that Jekyll gave its files. Paths are below the site's source folder. */
record JekyllAddresses(JekyllConfig config, OldSite site) {
    private static final Map<String, String> PERMALINK_STYLES = Map.ofEntries(
            Map.entry("date", "/:categories/:year/:month/:day/:title:output_ext"),
            Map.entry("pretty", "/:categories/:year/:month/:day/:title/"),
            Map.entry("ordinal", "/:categories/:year/:y_day/:title:output_ext"),
            Map.entry("none", "/:categories/:title:output_ext"));

    // /index.html or /index/ at the end of an address.
    private static final Pattern INDEX_AT_END = Pattern.compile("/index(?:\\.html|/)$");

    // The posts or drafts folder and all that follows it: /_posts/a.md in go/_posts/a.md
    private static final Pattern FROM_POSTS_FOLDER = Pattern.compile("(?:^|/)_(?:posts|drafts)/.*");

    // The characters that :title does not keep: "? " in "Why? Because"
    private static final Pattern NOT_KEPT_IN_TITLE = Pattern.compile("[^\\p{M}\\p{L}\\p{Nd}._~!$&'()+,;=@]+");

    // ", " in "Web Dev, Java"
    private static final Pattern COMMA = Pattern.compile("(?:(?<!\\s)\\s++)?,\\s*+");

    // " " in "web java"
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /**
     * Lists a file's addresses. If the site names no timezone, a post's day depended on the machine that built the
     * site, which was in UTC or in the author's zone. The addresses for both days are returned.
     */
    List<String> of(String path, Fields keys) {
        Optional<ZonedDateTime> asWritten = dateOf(path, keys);
        Optional<ZonedDateTime> inSiteZone = asWritten.map(date -> date.withZoneSameInstant(site.zone()));
        List<String> addresses = new ArrayList<>();
        addressOn(inSiteZone, path, keys).ifPresent(addresses::add);
        if (!config.keys().has("timezone")) {
            addressOn(asWritten, path, keys).ifPresent(addresses::add);
        }
        return addresses;
    }

    /** Lists the addresses of the archive pages, the feed and the home page that showed a post. */
    Stream<String> listsOf(Entry post) {
        List<String> lists = new ArrayList<>(archivesOf("tag", post.keys().texts("tags")));
        lists.addAll(archivesOf("category", post.keys().texts("categories")));
        config.keys().text("feed.path").ifPresent(lists::add);
        lists.add("");
        return lists.stream().map(site::address);
    }

    Optional<ZonedDateTime> dateOf(String path, Fields keys) {
        return Permalinks.parseDate(keys.text("date"), site.zone())
                .or(() -> Permalinks.parseDate(Permalinks.dateIn(SlashPaths.name(path)), site.zone()));
    }

    /** The folders above {@code _posts} are categories too. */
    List<String> categoriesOf(String path, Fields keys) {
        String foldersAbove =
                FROM_POSTS_FOLDER.matcher(config.belowCollectionsDir(path)).replaceFirst("");
        List<String> categories = new ArrayList<>(List.of(foldersAbove.split("/")));
        categories.addAll(keys.texts("category"));
        categories.addAll(listOrSplit(keys, "categories", SPACES));
        return categories.stream().filter(name -> !name.isBlank()).distinct().toList();
    }

    /** Jekyll splits a string of tags at its spaces. If the string has commas, its author meant those. */
    static List<String> tagsOf(Fields keys) {
        boolean hasCommas = keys.text("tags").orElse("").contains(",");
        return listOrSplit(keys, "tags", hasCommas ? COMMA : SPACES);
    }

    static String slugOf(String path, Fields keys) {
        return keys.text("slug").orElse(Permalinks.withoutDate(SlashPaths.stem(path)));
    }

    private static List<String> listOrSplit(Fields keys, String key, Pattern separator) {
        if (keys.isList(key)) {
            return keys.texts(key);
        }
        return keys.text(key)
                .map(text -> List.of(separator.split(text.strip())))
                .orElse(List.of());
    }

    /** Lists the pages that the jekyll-archives plugin made for these tags or categories. */
    private List<String> archivesOf(String kind, List<String> names) {
        Optional<String> permalink = config.keys().text("jekyll-archives.permalinks." + kind);
        if (permalink.isEmpty()) {
            return List.of();
        }
        return names.stream()
                .map(name -> permalink.get().replace(":name", slugify(name)))
                .toList();
    }

    private Optional<String> addressOn(Optional<ZonedDateTime> date, String path, Fields keys) {
        return Permalinks.fill(permalinkOf(path, keys), token -> valueOf(token, path, keys, date))
                .map(address -> site.address(INDEX_AT_END.matcher(address).replaceFirst("/")));
    }

    private String permalinkOf(String path, Fields keys) {
        String collection = config.collectionOf(path);
        return keys.text("permalink")
                .or(() -> config.keys().table("collections").table(collection).text("permalink"))
                .orElseGet(() -> defaultPermalinkOf(collection));
    }

    private String defaultPermalinkOf(String collection) {
        String style = config.keys().text("permalink").orElse("date");
        String permalinkOfPosts = PERMALINK_STYLES.getOrDefault(style, style);
        String ending = permalinkOfPosts.endsWith("/") ? "/" : ":output_ext";
        return switch (collection) {
            case "posts" -> permalinkOfPosts;
            case "tabs" -> "/:title/";
            case "" -> "/:path/:basename" + ending;
            default -> "/:collection/:path" + ending;
        };
    }

    /** Gives the value of a permalink's token, such as {@code :title}. */
    private Optional<String> valueOf(String token, String path, Fields keys, Optional<ZonedDateTime> date) {
        return switch (token) {
            case "title" -> Optional.of(titleToken(path, keys));
            case "slug" -> Optional.of(slugify(slugOf(path, keys)));
            case "name" -> Optional.of(slugify(SlashPaths.stem(path)));
            case "categories" -> Optional.of(categoriesToken(path, keys, name -> name.toLowerCase(Locale.ROOT)));
            case "slugified_categories" -> Optional.of(categoriesToken(path, keys, JekyllAddresses::slugify));
            case "path" -> Optional.of(pathToken(path));
            case "basename" -> Optional.of(SlashPaths.stem(path));
            case "collection" -> Optional.of(config.collectionOf(path));
            case "output_ext" -> Optional.of(".html");
            default -> Permalinks.datePart(token, date);
        };
    }

    private static String titleToken(String path, Fields keys) {
        String hyphenated = NOT_KEPT_IN_TITLE.matcher(slugOf(path, keys)).replaceAll("-");
        return Affixes.withoutSuffix(Affixes.withoutPrefix(hyphenated, "-"), "-");
    }

    private String categoriesToken(String path, Fields keys, Function<String, String> spelling) {
        if (!config.collectionOf(path).equals("posts")) {
            return "";
        }
        return categoriesOf(path, keys).stream().map(spelling).distinct().collect(Collectors.joining("/"));
    }

    private String pathToken(String path) {
        String collection = config.collectionOf(path);
        if (collection.isEmpty()) {
            return SlashPaths.folder(path);
        }
        return SlashPaths.withoutExtension(SlashPaths.below("_" + collection, config.belowCollectionsDir(path)));
    }

    private static String slugify(String text) {
        return Permalinks.hyphenated(text).toLowerCase(Locale.ROOT);
    }
}
