package org.devlog.siteimport.reader;

import java.util.Collection;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.address.FileName;
import org.devlog.domain.address.Slug;
import org.devlog.format.text.ReadableNames;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.Permalinks;

/** Names a post whose file's name, as the server reads it, would give a poor slug or another post's. */
final class BetterSlugs {
    private BetterSlugs() {}

    /** A translation ends with its language, unless it has a slug of its own that no other version has. */
    static Optional<Slug> of(Entry entry, Supplier<Collection<Entry>> all) {
        Optional<String> own = entry.keys().text("slug");
        String language = entry.language().code();
        if (own.isPresent()) {
            boolean shared = !language.isEmpty()
                    && all.get().stream()
                            .anyMatch(other -> !other.equals(entry)
                                    && other.language()
                                            .commonPath()
                                            .equals(entry.language().commonPath())
                                    && other.keys()
                                            .text("slug")
                                            .orElse(wordsOf(other.language().commonPath()))
                                            .equals(own.get()));
            return own.filter(any -> shared).map(slug -> ReadableNames.slugOf(slug + " " + language));
        }
        String words = wordsOf(entry.language().commonPath());
        return Optional.of(ReadableNames.slugOf((words + " " + language).strip()))
                .filter(slug -> !words.isEmpty()
                        && !slug.equals(
                                FileName.of(entry.path(), ReadableNames::slugOf).slug()));
    }

    /** A name that is only a number means little without the numbered folders above it. */
    private static String wordsOf(String path) {
        String place = Paths.withoutExtension(path).replaceFirst("(?i)(?:^|/)_?index$", "");
        Matcher numbers = Pattern.compile("(?:^|/)((?:\\d+/)+\\d+)$").matcher(place);
        return numbers.find() ? numbers.group(1) : Permalinks.withoutDate(Paths.name(place));
    }
}
