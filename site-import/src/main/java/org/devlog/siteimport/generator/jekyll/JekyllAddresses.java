package org.devlog.siteimport.generator.jekyll;

import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.Permalinks;

/** Works out the addresses that Jekyll gave its files. Paths are below the site's source. */
record JekyllAddresses(JekyllConfig config, OldSite site) {
    private static final Map<String, String> STYLES = Map.of(
            "date",
            "/:categories/:year/:month/:day/:title:output_ext",
            "pretty",
            "/:categories/:year/:month/:day/:title/",
            "ordinal",
            "/:categories/:year/:y_day/:title:output_ext",
            "none",
            "/:categories/:title:output_ext");

    /** Without a timezone, a post's day was that of the machine that built the site: the author's, or a host's in UTC. Both are kept. */
    List<String> of(String path, Fields keys) {
        Optional<ZonedDateTime> written = dateOf(path, keys);
        Optional<ZonedDateTime> built = written.map(date -> date.withZoneSameInstant(site.zone()));
        return (config.keys().has("timezone") ? Stream.of(built) : Stream.of(built, written))
                .flatMap(date ->
                        Permalinks.fill(patternOf(path, keys), token -> valueOf(token, path, keys, date)).stream())
                .map(address -> site.address(address.replaceFirst("/index(?:\\.html|/)$", "/")))
                .toList();
    }

    Optional<ZonedDateTime> dateOf(String path, Fields keys) {
        return Permalinks.date(keys.text("date"), site.zone())
                .or(() -> Permalinks.date(Permalinks.dateIn(Paths.name(path)), site.zone()));
    }

    /** The folders above {@code _posts} are categories too. */
    List<String> categoriesOf(String path, Fields keys) {
        String above = config.inCollections(path).replaceFirst("(?:^|/)_(?:posts|drafts)/.*", "");
        return Stream.of(
                        Arrays.stream(above.split("/")),
                        keys.texts("category").stream(),
                        words(keys, "categories").stream())
                .flatMap(names -> names)
                .filter(name -> !name.isBlank())
                .distinct()
                .toList();
    }

    /** Jekyll splits a text at its spaces. One with commas was meant to be split there. */
    static List<String> words(Fields keys, String name) {
        return keys.isList(name)
                ? keys.texts(name)
                : keys.text(name).stream()
                        .flatMap(text -> Arrays.stream(
                                text.strip().split(text.contains(",") && name.equals("tags") ? "\\s*,\\s*" : "\\s+")))
                        .toList();
    }

    static String slugOf(String path, Fields keys) {
        return keys.text("slug").orElse(Permalinks.withoutDate(Paths.stem(path)));
    }

    private String patternOf(String path, Fields keys) {
        String collection = config.collectionOf(path);
        String style = config.keys().text("permalink").orElse("date");
        String ofPosts = STYLES.getOrDefault(style, style);
        String ending = ofPosts.endsWith("/") ? "/" : ":output_ext";
        return keys.text("permalink")
                .or(() -> config.keys().table("collections").table(collection).text("permalink"))
                .orElse(
                        switch (collection) {
                            case "posts" -> ofPosts;
                            case "tabs" -> "/:title/";
                            case "" -> "/:path/:basename" + ending;
                            default -> "/:collection/:path" + ending;
                        });
    }

    private Optional<String> valueOf(String token, String path, Fields keys, Optional<ZonedDateTime> date) {
        String collection = config.collectionOf(path);
        return switch (token) {
            case "title" ->
                Optional.of(slugOf(path, keys)
                        .replaceAll("[^\\p{M}\\p{L}\\p{Nd}._~!$&'()+,;=@]+", "-")
                        .replaceAll("^-|-$", ""));
            case "slug", "name" -> Optional.of(slugified(token.equals("slug") ? slugOf(path, keys) : Paths.stem(path)));
            case "categories", "slugified_categories" ->
                Optional.of(
                        collection.equals("posts")
                                ? categoriesOf(path, keys).stream()
                                        .map(name -> token.equals("categories")
                                                ? name.toLowerCase(Locale.ROOT)
                                                : slugified(name))
                                        .distinct()
                                        .collect(Collectors.joining("/"))
                                : "");
            case "path" ->
                Optional.of(
                        collection.isEmpty()
                                ? Paths.folder(path)
                                : Paths.withoutExtension(Paths.below("_" + collection, config.inCollections(path))));
            default ->
                Optional.ofNullable(
                                Map.of("output_ext", ".html", "basename", Paths.stem(path), "collection", collection)
                                        .get(token))
                        .or(() -> Permalinks.datePart(token, date));
        };
    }

    static String slugified(String text) {
        return Permalinks.hyphenated(text).toLowerCase(Locale.ROOT);
    }
}
