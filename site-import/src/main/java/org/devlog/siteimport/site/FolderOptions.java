package org.devlog.siteimport.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.postfile.PostFileReader;

/**
 * What {@code devlog.yml} says about how to read its folder.
 *
 * @param keptPosts the paths of files that stay posts, as if it named them, because the blog already has them
 */
public record FolderOptions(Fields keys, Set<String> keptPosts) {
    public static final String FILE = "devlog.yml";
    public static final String OLD_SITEMAP = "old_sitemap";
    public static final String NOT_NAMED_REASON = "are not among the posts and pages that " + FILE + " names";
    public static final List<String> KEYS = List.of(
            "generator",
            "posts",
            "pages",
            "exclude",
            "permalink",
            "folders_as_tags",
            "static",
            "old_url",
            OLD_SITEMAP,
            "shortcodes",
            PublicFiles.KEY);

    /** Matches "/index" in "trip/index". */
    private static final Pattern INDEX_FILE = Pattern.compile("(?i)/index$");

    public FolderOptions(Fields keys) {
        this(keys, Set.of());
    }

    public static FolderOptions in(SiteFiles files) {
        return new FolderOptions(files.configuration(FILE));
    }

    public Optional<String> generator() {
        return keys.text("generator").map(name -> name.toLowerCase(Locale.ROOT));
    }

    public boolean excludes(String path) {
        return matchesGlob("exclude", path);
    }

    /** Returns the role that the keys {@code pages} and {@code posts} give to a file. */
    public Optional<Entry.Role> roleOf(String path) {
        if (matchesGlob("pages", path)) {
            return Optional.of(Entry.Role.PAGE);
        }
        return matchesGlob("posts", path) || keptPosts.contains(path) ? Optional.of(Entry.Role.POST) : Optional.empty();
    }

    /** Tells whether a file's old address or its tags follow from these options. */
    public boolean addsToPosts() {
        return Stream.of("permalink", "folders_as_tags", "pages", "old_url").anyMatch(keys::has);
    }

    /** Tells whether any key says how to read the folder's files. The old sitemap does not. */
    public boolean describesFolder() {
        return KEYS.stream().anyMatch(key -> keys.has(key) && !key.equals(OLD_SITEMAP));
    }

    public FolderOptions withOldUrlIfMissing(Optional<String> url) {
        return new FolderOptions(keys.withTextIfMissing("old_url", url), keptPosts);
    }

    /** Returns the Liquid template that replaces a shortcode. An empty template removes the shortcode. */
    public Optional<String> replacementOf(String shortcode) {
        Fields replacements = keys.table("shortcodes");
        return replacements.has(shortcode)
                ? Optional.of(replacements.text(shortcode).orElse(""))
                : Optional.empty();
    }

    public OldSite appliedTo(OldSite site) {
        List<String> folders = Stream.concat(
                        keys.texts("static").stream().map(SlashPaths::join), site.staticFolders().stream())
                .toList();
        return OldSite.at(keys.text("old_url").orElse(site.origin() + site.base()), folders, site.settings());
    }

    public Entry appliedTo(Entry original, OldSite site) {
        Entry entry = roleOf(original.path()).map(original::withRole).orElse(original);
        if (entry.role() != Entry.Role.POST) {
            return entry;
        }
        if (keys.has("posts") && !matchesGlob("posts", entry.path())) {
            return Entry.leftOut(entry.path(), NOT_NAMED_REASON);
        }
        Entry tagged = keys.is("folders_as_tags", true) ? withFolderTags(entry) : entry;
        boolean hasOwnAddress = entry.keys().text("permalink", "url", "path").isPresent();
        if (hasOwnAddress) {
            return tagged;
        }
        return keys.text("permalink")
                .flatMap(pattern -> Permalinks.fill(pattern, token -> tokenValue(token, entry, site)))
                .map(path -> tagged.withAddresses(List.of(site.address(path))))
                .orElse(tagged);
    }

    private Entry withFolderTags(Entry entry) {
        List<String> tags = new ArrayList<>(entry.keys().texts("tags"));
        Arrays.stream(SlashPaths.folder(postPathOf(entry)).split("/"))
                .filter(name -> !name.isEmpty())
                .forEach(tags::add);
        return entry.withKeys(entry.keys().with("tags", tags));
    }

    /** Returns the value of a token of the permalink pattern, such as "slug" or "year". */
    private Optional<String> tokenValue(String token, Entry entry, OldSite site) {
        String postPath = postPathOf(entry);
        String name = SlashPaths.name(postPath);
        return switch (token) {
            case "slug", "title" -> Optional.of(entry.keys().text("slug").orElse(Permalinks.withoutDate(name)));
            case "name" -> Optional.of(name);
            case "folder" -> Optional.of(SlashPaths.folder(postPath));
            case "path" -> Optional.of(postPath);
            default -> {
                Optional<String> date = entry.keys()
                        .text(PostFileReader.DATE_KEYS.toArray(String[]::new))
                        .or(() -> Permalinks.dateIn(name));
                yield Permalinks.datePart(token, Permalinks.parseDate(date, site.zone()))
                        .or(() -> entry.keys().text(token));
            }
        };
    }

    /** Returns a post's path below the folder of posts, without its extension or a final "/index". */
    private String postPathOf(Entry entry) {
        String path = entry.language().commonPath();
        String postsFolder = keys.texts("posts").stream()
                .map(SlashPaths::join)
                .filter(folder -> SlashPaths.isWithin(path, folder))
                .findFirst()
                .orElse("");
        return INDEX_FILE
                .matcher(SlashPaths.withoutExtension(SlashPaths.below(postsFolder, path)))
                .replaceFirst("");
    }

    private boolean matchesGlob(String key, String path) {
        return keys.texts(key).stream()
                .anyMatch(glob -> SlashPaths.join(glob).isEmpty() || SlashPaths.matchesGlob(glob, path));
    }
}
