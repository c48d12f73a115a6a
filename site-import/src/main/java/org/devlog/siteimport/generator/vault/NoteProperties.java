package org.devlog.siteimport.generator.vault;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.SiteFiles;

/** Gives a note's values by the names that Obsidian's bases use: {@code file.name} and the like, or a key of its front matter. */
record NoteProperties(Entry note, SiteFiles files) {
    static final Pattern WIKILINK = Pattern.compile("\\[\\[([^]\\[|#\\n]++)[^]\\[|\\n]*+(?:\\|([^]\\[\\n]*+))?]]");

    /** Returns nothing for a name that only Obsidian can work out, such as a formula's. */
    Optional<List<String>> get(String name) {
        return switch (name) {
            case "file" -> Optional.of(List.of("[[" + Paths.stem(note.path()) + "]]"));
            case "file.name", "file.basename" -> Optional.of(List.of(Paths.stem(note.path())));
            case "file.path" -> Optional.of(List.of(note.path()));
            case "file.folder" -> Optional.of(List.of(Paths.folder(note.path())));
            case "file.ext" -> Optional.of(List.of("md"));
            case "file.tags" -> Optional.of(note.keys().texts("tags"));
            case "file.links" ->
                Optional.of(WIKILINK.matcher(text())
                        .results()
                        .map(MatchResult::group)
                        .toList());
            default ->
                Optional.of(keyOf(name))
                        .filter(key -> key.matches("[\\p{L}\\p{N}_ -]+"))
                        .map(key -> keysWith(key).texts(key));
        };
    }

    boolean isList(String name) {
        return name.matches("file\\.(?:tags|links)") || keysWith(keyOf(name)).isList(keyOf(name));
    }

    static String keyOf(String name) {
        return name.replaceFirst("^note\\.", "");
    }

    /** An entry's categories have become its tags, so they are read from its file. */
    private Fields keysWith(String key) {
        return key.matches("categor(?:y|ies)") ? Fields.ofFile(text()) : note.keys();
    }

    private String text() {
        return files.text(note.path()).orElse("");
    }
}
