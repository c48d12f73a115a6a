package org.devlog.siteimport.generator.vault;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.generator.Affixes;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;

/**
 * Gives a note's values by the names that Obsidian's bases use: a name such as {@code file.name}, or a key of the
 * note's front matter.
 */
record NoteProperties(Entry entry, SiteFiles files) {
    // [[people/Ada#Life|Ada L]], whose groups are people/Ada and Ada L
    static final Pattern WIKILINK = Pattern.compile("\\[\\[([^]\\[|#\\n]++)[^]\\[|\\n]*+(?:\\|([^]\\[\\n]*+))?]]");

    // "rating" or "date read", but not "formula.Cost"
    private static final Pattern FRONT_MATTER_KEY = Pattern.compile("[\\p{L}\\p{N}_ -]+");

    /** Returns nothing for a name that only Obsidian can work out, such as the name of a formula. */
    Optional<List<String>> get(String name) {
        return switch (name) {
            case "file" -> Optional.of(List.of("[[" + SlashPaths.stem(entry.path()) + "]]"));
            case "file.name", "file.basename" -> Optional.of(List.of(SlashPaths.stem(entry.path())));
            case "file.path" -> Optional.of(List.of(entry.path()));
            case "file.folder" -> Optional.of(List.of(SlashPaths.folder(entry.path())));
            case "file.ext" -> Optional.of(List.of("md"));
            case "file.tags" -> Optional.of(entry.keys().texts("tags"));
            case "file.links" ->
                Optional.of(WIKILINK.matcher(text())
                        .results()
                        .map(MatchResult::group)
                        .toList());
            default -> fromFrontMatter(keyOf(name));
        };
    }

    boolean isList(String name) {
        String key = keyOf(name);
        return name.equals("file.tags")
                || name.equals("file.links")
                || frontMatterFor(key).isList(key);
    }

    /** A base may call the key {@code rating} by the name {@code note.rating}. */
    static String keyOf(String name) {
        return Affixes.withoutPrefix(name, "note.");
    }

    private Optional<List<String>> fromFrontMatter(String key) {
        if (!FRONT_MATTER_KEY.matcher(key).matches()) {
            return Optional.empty();
        }
        return Optional.of(frontMatterFor(key).texts(key));
    }

    /** The entry's categories have been turned into tags, so categories are read from the file again. */
    private Fields frontMatterFor(String key) {
        return key.equals("category") || key.equals("categories") ? Fields.ofFile(text()) : entry.keys();
    }

    private String text() {
        return files.text(entry.path()).orElse("");
    }
}
