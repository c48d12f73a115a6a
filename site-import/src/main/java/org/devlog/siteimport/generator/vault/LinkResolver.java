package org.devlog.siteimport.generator.vault;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.address.SitePath;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.TranslationContext;

/**
 * Finds what a link in one note leads to. In Obsidian a link need not give its target's folder.
 *
 * @param filesByName the paths of the vault's files, by their names as {@link SiteIndex#normalisedName} spells them
 */
record LinkResolver(TranslationContext translation, Map<String, List<String>> filesByName) {
    private static final List<String> OBSIDIAN_EXTENSIONS = List.of(".md", ".base", ".canvas");

    // .md or .MD, at the end of a name.
    private static final Pattern NOTE_EXTENSION = Pattern.compile("(?i)\\.md$");

    /** Looks for a note by its file's name, then by its address, and then by its aliases. */
    Optional<Entry> findNote(String written) {
        String name = NOTE_EXTENSION.matcher(written).replaceFirst("");
        if (name.isEmpty()) {
            return Optional.empty();
        }
        SiteIndex index = translation.index();
        return index.named(SlashPaths.name(name)).stream()
                .min(Comparator.comparing(Entry::path, bestMatchFirst(name + ".md")))
                .or(() -> index.entryAt(name))
                .or(() -> index.entries().stream()
                        .filter(note -> hasAlias(note, name))
                        .findFirst());
    }

    /** Returns the address, relative to the note, of a file such as a picture or a PDF. */
    Optional<String> findAttachment(String name) {
        return filesNamed(name)
                .filter(path -> OBSIDIAN_EXTENSIONS.stream().noneMatch(path::endsWith))
                .min(bestMatchFirst(name))
                .map(path -> SitePath.encode(SiteIndex.relativePath(path, translation.entry())));
    }

    /** Returns the YAML of a base, which is empty if the vault has no such file. */
    String readBase(String name) {
        return filesNamed(name)
                .min(bestMatchFirst(name))
                .flatMap(translation::include)
                .orElse("");
    }

    private Stream<String> filesNamed(String name) {
        return filesByName.getOrDefault(SiteIndex.normalisedName(SlashPaths.name(name)), List.of()).stream();
    }

    private static boolean hasAlias(Entry note, String name) {
        return note.keys().texts("aliases").stream().anyMatch(name::equalsIgnoreCase);
    }

    /**
     * Orders paths that have the same name. The file beside the note comes first, then a path that ends as the link
     * says, and then the shortest path.
     */
    private Comparator<String> bestMatchFirst(String written) {
        String besideNote =
                SlashPaths.join(SlashPaths.folder(translation.entry().path()), written);
        String ending = SiteIndex.normalisedName("/" + SlashPaths.join(written));
        return Comparator.comparing((String path) -> !path.equals(besideNote))
                .thenComparing(path -> !SiteIndex.normalisedName("/" + path).endsWith(ending))
                .thenComparing(String::length);
    }
}
