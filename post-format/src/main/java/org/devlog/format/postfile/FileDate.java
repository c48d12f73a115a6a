package org.devlog.format.postfile;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.address.FileName;
import org.devlog.domain.post.Dates;
import org.devlog.format.Warning;
import org.devlog.format.frontmatter.FrontMatter;
import org.devlog.format.frontmatter.FrontMatterKey;
import org.devlog.format.frontmatter.FrontMatterValue;
import org.jspecify.annotations.Nullable;

/** The date of a post file, and a warning if the date had to be guessed. */
record FileDate(@Nullable Instant moment, List<Warning> warnings) {
    /** Matches a year, such as {@code 2024}. */
    private static final Pattern YEAR = Pattern.compile("[12]\\d{3}");

    /** Export writes "date: null" for a draft that has no date, even if its name or its addresses suggest one. */
    private static final FrontMatterValue NO_DATE = new FrontMatterValue.Scalar("null", true);

    /** Takes the date from the front matter. If that has none, reads it from the file's name or its first alias. */
    static FileDate read(FrontMatter keys, String path, List<String> aliases, ZoneId zone) {
        Optional<LocalDate> dayInPath = dayInPath(path, aliases);
        Optional<FrontMatterKey> key = takeDateKey(keys);
        if (key.isPresent() && key.get().entry().value().equals(NO_DATE)) {
            return new FileDate(null, List.of());
        }
        try {
            Optional<Instant> written = key.flatMap(found -> found.date(zone));
            Optional<Instant> moment = written.or(() -> dayInPath.map(day -> startOf(day, zone)));
            return new FileDate(moment.orElse(null), List.of());
        } catch (Failure.Unreadable unclear) {
            return guess(key.orElseThrow().word(), dayInPath, unclear, zone);
        }
    }

    private static Optional<LocalDate> dayInPath(String path, List<String> aliases) {
        LocalDate inName = FileName.of(path).date();
        if (inName != null) {
            return Optional.of(inName);
        }
        return aliases.isEmpty() ? Optional.empty() : Dates.inPath(aliases.get(0));
    }

    /** Some generators give the date as {@code published}. */
    private static Optional<FrontMatterKey> takeDateKey(FrontMatter keys) {
        Optional<FrontMatterKey> key = keys.take(PostFileReader.DATE_KEYS);
        if (key.isEmpty()
                && keys.peek("published").filter(FrontMatterKey::isDate).isPresent()) {
            return keys.take("published");
        }
        return key;
    }

    /** Replaces a date that cannot be read with the day in the path, or a year with its first day. Otherwise throws. */
    private static FileDate guess(
            String written, Optional<LocalDate> dayInPath, Failure.Unreadable unclear, ZoneId zone) {
        if (dayInPath.isEmpty() && !YEAR.matcher(written).matches()) {
            throw unclear;
        }
        LocalDate day = dayInPath.orElseGet(() -> LocalDate.of(Integer.parseInt(written), 1, 1));
        String origin = dayInPath.isPresent() ? " from the file's name or address" : "";
        String message = "The date \"" + Text.shorten(Text.oneLine(written), 80) + "\" does not name one exact day, so "
                + day + " was taken" + origin + ". Write the date as YYYY-MM-DD.";
        return new FileDate(startOf(day, zone), List.of(new Warning(unclear.line(), message)));
    }

    private static Instant startOf(LocalDate day, ZoneId zone) {
        return day.atStartOfDay(zone).toInstant();
    }
}
