package org.devlog.siteimport.site;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.postfile.PostFileReader;

/** What {@code devlog.yml} says about how to read its folder. */
public record FolderOptions(Fields keys) {
    public static final String FILE = "devlog.yml";
    public static final String LEFT_OUT = "are not among the posts and pages that " + FILE + " names";
    public static final List<String> KEYS = List.of(
            "generator",
            "posts",
            "pages",
            "exclude",
            "permalink",
            "folders_as_tags",
            "static",
            "old_url",
            "shortcodes");

    public static FolderOptions in(SiteFiles files) {
        return new FolderOptions(files.configuration(FILE));
    }

    public Optional<String> generator() {
        return keys.text("generator").map(name -> name.toLowerCase(Locale.ROOT));
    }

    public boolean excludes(String path) {
        return names("exclude", path);
    }

    /** Returns the role that the file is given outright. */
    public Optional<Entry.Role> roleOf(String path) {
        return names("pages", path)
                ? Optional.of(Entry.Role.PAGE)
                : Optional.of(Entry.Role.POST).filter(any -> names("posts", path));
    }

    /** Tells whether a file's old address or its tags follow from these options. */
    public boolean addsToPosts() {
        return Stream.of("permalink", "folders_as_tags", "pages", "old_url").anyMatch(keys::has);
    }

    /** Returns the Liquid template that stands for a shortcode. An empty one drops it. */
    public Optional<String> replacementOf(String shortcode) {
        Fields all = keys.table("shortcodes");
        return all.has(shortcode) ? Optional.of(all.text(shortcode).orElse("")) : Optional.empty();
    }

    public OldSite appliedTo(OldSite site) {
        List<String> folders = Stream.concat(
                        keys.texts("static").stream().map(Paths::join), site.staticFolders().stream())
                .toList();
        return OldSite.at(keys.text("old_url").orElse(site.origin() + site.base()), folders, site.about());
    }

    public Entry appliedTo(Entry given, OldSite site) {
        Entry entry = roleOf(given.path()).map(given::as).orElse(given);
        if (entry.role() != Entry.Role.POST) {
            return entry;
        }
        if (keys.has("posts") && !names("posts", entry.path())) {
            return Entry.leftOut(entry.path(), LEFT_OUT);
        }
        Entry tagged = keys.is("folders_as_tags", true) ? withFolderTags(entry) : entry;
        return keys.text("permalink")
                .filter(any -> entry.keys().text("permalink", "url", "path").isEmpty())
                .flatMap(pattern -> Permalinks.fill(pattern, token -> valueOf(token, entry, site)))
                .map(path -> tagged.at(List.of(site.address(path))))
                .orElse(tagged);
    }

    private Entry withFolderTags(Entry entry) {
        return entry.with(entry.keys()
                .with(
                        "tags",
                        Stream.concat(
                                        entry.keys().texts("tags").stream(),
                                        Arrays.stream(Paths.folder(placeOf(entry))
                                                        .split("/"))
                                                .filter(name -> !name.isEmpty()))
                                .toList()));
    }

    private Optional<String> valueOf(String token, Entry entry, OldSite site) {
        String place = placeOf(entry);
        String name = Permalinks.withoutDate(Paths.name(place));
        return switch (token) {
            case "slug", "title" -> Optional.of(entry.keys().text("slug").orElse(name));
            case "name" -> Optional.of(Paths.name(place));
            case "folder" -> Optional.of(Paths.folder(place));
            case "path" -> Optional.of(place);
            default ->
                Permalinks.datePart(
                                token,
                                Permalinks.date(
                                        entry.keys()
                                                .text(PostFileReader.DATE_KEYS.toArray(String[]::new))
                                                .or(() -> Permalinks.dateIn(Paths.name(place))),
                                        site.zone()))
                        .or(() -> entry.keys().text(token));
        };
    }

    /** Returns a post's path below the folder of posts, without its ending or its "index". */
    private String placeOf(Entry entry) {
        String path = entry.language().commonPath();
        String home = keys.texts("posts").stream()
                .map(Paths::join)
                .filter(folder -> Paths.isWithin(path, folder))
                .findFirst()
                .orElse("");
        return Paths.withoutExtension(Paths.below(home, path)).replaceFirst("(?i)/index$", "");
    }

    private boolean names(String key, String path) {
        return keys.texts(key).stream().anyMatch(glob -> Paths.join(glob).isEmpty() || Paths.matches(glob, path));
    }
}
