package org.devlog.siteimport.reader;

import java.util.Collection;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.devlog.domain.address.FileName;
import org.devlog.domain.address.Slug;
import org.devlog.format.text.LinearMatcher;
import org.devlog.format.text.LinearPattern;
import org.devlog.format.text.ReadableNames;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SlashPaths;

/** Chooses a slug for a post whose file name would give the server a poor slug, or the slug of another post. */
final class BetterSlugs {
    /** Matches "/index" in "trip/index", and "/_index" in "docs/_index". */
    private static final Pattern INDEX_FILE = Pattern.compile("(?i)(?:^|/)_?index$");

    /** Captures "2020/03/1" in "posts/2020/03/1". */
    private static final LinearPattern NUMBERED_PATH = LinearPattern.compile("(?:^|/)((?:\\d+/)+\\d+)$");

    private BetterSlugs() {}

    /**
     * Returns nothing if the server's own choice is good. The slug of a translation ends with its language code, unless
     * its front matter gives a slug that no other language version has.
     */
    static Optional<Slug> of(Entry entry, Supplier<Collection<Entry>> allEntries) {
        Optional<String> ownSlug = entry.keys().text("slug");
        String language = entry.language().code();
        if (ownSlug.isPresent()) {
            if (language.isEmpty() || !anotherVersionHas(ownSlug.get(), entry, allEntries.get())) {
                return Optional.empty();
            }
            return Optional.of(ReadableNames.slugOf(ownSlug.get() + " " + language));
        }
        String words = wordsOf(entry.language().commonPath());
        Slug slug = ReadableNames.slugOf((words + " " + language).strip());
        if (words.isEmpty()
                || slug.equals(FileName.of(entry.path(), ReadableNames::slugOf).slug())) {
            return Optional.empty();
        }
        return Optional.of(slug);
    }

    /**
     * Returns the slug in front matter such as Pelican's. Earlier releases could not read it, so it is only offered to
     * the command, which lets a stored post keep the slug of its file's name.
     */
    static Optional<Slug> inBareFrontMatter(Recognition site, String path) {
        return site.files()
                .text(path)
                .flatMap(site.generator()::bareFrontMatterIn)
                .flatMap(header -> header.asSourceFile(path).keys().text("slug"))
                .map(slug -> Slug.isValid(slug) ? new Slug(slug) : ReadableNames.slugOf(slug));
    }

    private static boolean anotherVersionHas(String slug, Entry entry, Collection<Entry> allEntries) {
        String commonPath = entry.language().commonPath();
        return allEntries.stream()
                .filter(other ->
                        !other.equals(entry) && other.language().commonPath().equals(commonPath))
                .map(version -> version.keys().text("slug").orElse(wordsOf(commonPath)))
                .anyMatch(slug::equals);
    }

    /**
     * Returns the file's name without its date. A name that is only a number gets the numbered folders above it too.
     */
    private static String wordsOf(String path) {
        String postPath = INDEX_FILE.matcher(SlashPaths.withoutExtension(path)).replaceFirst("");
        LinearMatcher numbers = NUMBERED_PATH.matcher(postPath);
        return numbers.find() ? numbers.group(1) : Permalinks.withoutDate(SlashPaths.name(postPath));
    }
}
