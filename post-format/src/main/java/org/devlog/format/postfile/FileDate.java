package org.devlog.format.postfile;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.address.FileName;
import org.devlog.domain.post.Dates;
import org.devlog.format.Warning;
import org.devlog.format.frontmatter.FrontMatter;
import org.devlog.format.frontmatter.FrontMatterKey;
import org.devlog.format.frontmatter.FrontMatterValue;
import org.jspecify.annotations.Nullable;

/** The date of a post file, and what had to be assumed to get one. */
record FileDate(@Nullable Instant moment, List<Warning> warnings) {
    /** Takes the date from the front matter or, failing that, from the file's name or its first old address. */
    static FileDate read(FrontMatter keys, String path, List<String> aliases, ZoneId zone) {
        Optional<LocalDate> named = Optional.ofNullable(FileName.of(path).date())
                .or(() -> aliases.stream()
                        .limit(1)
                        .flatMap(alias -> Dates.inPath(alias).stream())
                        .findFirst());
        Optional<FrontMatterKey> key = keys.take(PostFileReader.DATE_KEYS)
                .or(() -> keys.peek("published").filter(FrontMatterKey::isDate).flatMap(any -> keys.take("published")));
        // Export writes "date: null" for a draft that has none, whatever its addresses suggest.
        if (key.isPresent() && key.get().entry().value().equals(new FrontMatterValue.Scalar("null", true))) {
            return new FileDate(null, List.of());
        }
        try {
            return new FileDate(
                    key.flatMap(found -> found.date(zone))
                            .or(() -> named.map(day -> day.atStartOfDay(zone).toInstant()))
                            .orElse(null),
                    List.of());
        } catch (Failure.Unreadable unclear) {
            String written = key.orElseThrow().word();
            LocalDate day = named.or(() -> Optional.of(written)
                            .filter(year -> year.matches("[12]\\d{3}"))
                            .map(year -> LocalDate.of(Integer.parseInt(year), 1, 1)))
                    .orElseThrow(() -> unclear);
            return new FileDate(
                    day.atStartOfDay(zone).toInstant(),
                    List.of(new Warning(
                            unclear.line(),
                            "The date \"" + Text.shorten(Text.oneLine(written), 80) + "\" names no one day, so " + day
                                    + (named.isPresent()
                                            ? " was taken from the file's name or address."
                                            : " was taken."))));
        }
    }
}
