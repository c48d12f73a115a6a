package org.devlog.siteimport.generator.hexo;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.generator.Affixes;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SlashPaths;

/** Works out the addresses that Hexo gave its files. Paths are below the source folder, without their extensions. */
record HexoAddresses(Fields config, OldSite site) {
    // _posts/ in _posts/locks
    private static final Pattern POSTS_FOLDER = Pattern.compile("^_\\w+/");

    // 2020-01-02- in 2020-01-02-locks, or 2020/01/ in 2020/01/locks
    private static final Pattern DATE_PREFIX = Pattern.compile("^\\d{4}[-/]\\d\\d?(?:[-/]\\d\\d?)?[-/]");

    /** Returns nothing if the permalink needs a value that the file does not have. */
    Optional<String> of(String path, boolean isPost, Fields keys) {
        String permalink = keys.text("permalink").orElse(defaultPermalink(path, isPost));
        String belowPosts = POSTS_FOLDER.matcher(path).replaceFirst("");
        return Permalinks.fill(permalink, token -> valueOf(token, belowPosts, keys))
                .map(site::address);
    }

    /** Lists the addresses of the tag pages, the category pages, the feeds and the home page that showed a post. */
    Stream<String> listsOf(Fields keys) {
        List<String> lists = new ArrayList<>(pagesIn("tag_dir", keys.texts("tags")));
        lists.addAll(pagesIn("category_dir", keys.texts("categories")));
        lists.addAll(config.texts("feed.path"));
        lists.add("");
        return lists.stream().map(site::address);
    }

    private List<String> pagesIn(String folderSetting, List<String> names) {
        Optional<String> folder = config.text(folderSetting);
        if (folder.isEmpty()) {
            return List.of();
        }
        return names.stream()
                .map(name -> folder.get() + "/" + Permalinks.hyphenated(name))
                .toList();
    }

    private String defaultPermalink(String path, boolean isPost) {
        if (isPost) {
            return config.text("permalink").orElse(":year/:month/:day/:title/");
        }
        return SlashPaths.name(path).equals("index") ? Affixes.withoutSuffix(path, "index") : path + ".html";
    }

    /** Gives the value of a permalink's token, such as {@code :title}. */
    private Optional<String> valueOf(String token, String path, Fields keys) {
        boolean namesStartWithDates = config.text("new_post_name").orElse("").contains(":year");
        String title = namesStartWithDates ? DATE_PREFIX.matcher(path).replaceFirst("") : path;
        return switch (token) {
            case "title" -> Optional.of(keys.text("slug").orElse(title));
            case "name" -> Optional.of(SlashPaths.name(title));
            case "post_title" ->
                keys.text("title").map(text -> Permalinks.hyphenated(text).toLowerCase(Locale.ROOT));
            case "category" -> Optional.of(categoryToken(keys.texts("categories")));
            default ->
                Permalinks.datePart(token, dateOf(path, keys))
                        .or(() -> keys.text(token))
                        .or(() -> config.text("permalink_defaults." + token));
        };
    }

    private String categoryToken(List<String> categories) {
        if (categories.isEmpty()) {
            return config.text("default_category").orElse("uncategorized");
        }
        return categories.stream()
                .map(name -> config.table("category_map").text(name).orElse(name))
                .map(Permalinks::hyphenated)
                .collect(Collectors.joining("/"));
    }

    private Optional<ZonedDateTime> dateOf(String path, Fields keys) {
        return Permalinks.parseDate(keys.text("date").or(() -> Permalinks.dateIn(SlashPaths.name(path))), site.zone());
    }
}
