package org.devlog.siteimport.site;

import com.anyascii.AnyAscii;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Dates;

/** Fills in the patterns from which generators make addresses, and spells names as they do. */
public final class Permalinks {
    private static final Pattern TOKEN = Pattern.compile(":([a-zA-Z0-9_]+)(\\[[^]/]*])?");
    private static final Pattern KANA = Pattern.compile("[\\p{IsHiragana}\\p{IsKatakana}]");
    private static final Pattern OFFSET = Pattern.compile("\\d:\\d\\d[\\d:.]* ?([+-]\\d\\d:?\\d\\d|Z)");
    private static final Pattern DATED =
            Pattern.compile("^\\d{2,4}-\\d\\d?-\\d\\d?(?:T[\\d:]+(?:Z|[+-]\\d\\d:\\d\\d))?[-_ ](?=.)");
    private static final Map<String, String> DATE_PARTS = Map.ofEntries(
            Map.entry("year", "yyyy"),
            Map.entry("short_year", "yy"),
            Map.entry("month", "MM"),
            Map.entry("i_month", "M"),
            Map.entry("short_month", "MMM"),
            Map.entry("long_month", "MMMM"),
            Map.entry("day", "dd"),
            Map.entry("i_day", "d"),
            Map.entry("y_day", "DDD"),
            Map.entry("hour", "HH"),
            Map.entry("minute", "mm"),
            Map.entry("second", "ss"));

    private Permalinks() {}

    /**
     * Returns nothing when a token has no value. A token such as {@code :year_x} is read as the longest name that has one.
     *
     * @param values gives a token's value, by its name without the colon
     */
    public static Optional<String> fill(String pattern, Function<String, Optional<String>> values) {
        StringBuilder filled = new StringBuilder();
        Matcher token = TOKEN.matcher(pattern);
        while (token.find()) {
            Optional<String> value = valueOf(token.group().substring(1), values);
            if (value.isEmpty()) {
                return Optional.empty();
            }
            token.appendReplacement(filled, Matcher.quoteReplacement(value.get()));
        }
        return Optional.of(token.appendTail(filled).toString());
    }

    /** Gives the value of a token such as "year" or "i_month". */
    public static Optional<String> datePart(String token, Optional<ZonedDateTime> date) {
        return Optional.ofNullable(DATE_PARTS.get(token))
                .flatMap(format -> date.map(DateTimeFormatter.ofPattern(format, Locale.ENGLISH)::format));
    }

    /** Reads a date in the offset that it was written with, or else in the site's zone. */
    public static Optional<ZonedDateTime> date(Optional<String> written, ZoneId zone) {
        try {
            return written.map(text -> {
                Matcher offset = OFFSET.matcher(text);
                return Dates.parse("date", text, zone).atZone(offset.find() ? ZoneOffset.of(offset.group(1)) : zone);
            });
        } catch (Failure.Invalid | DateTimeException notADate) {
            return Optional.empty();
        }
    }

    /** Returns the date that a name starts with, as it is written there. */
    public static Optional<String> dateIn(String name) {
        return DATED.matcher(name)
                .results()
                .findFirst()
                .map(found -> found.group().substring(0, found.end() - 1));
    }

    public static String withoutDate(String name) {
        return DATED.matcher(name).replaceFirst("");
    }

    /** Joins the runs of letters and digits, of any script, with hyphens. */
    public static String hyphenated(String text) {
        return text.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ").strip().replace(' ', '-');
    }

    /** Does the same in lower-case ASCII, with a word for each Chinese character and with kana spelled one by one, as Zola does. */
    public static String ascii(String text) {
        String spelled = KANA.matcher(text.replace("ー", ""))
                .replaceAll(kana -> kana.group().matches("[っッ]")
                        ? "tu"
                        : AnyAscii.transliterate(kana.group().replaceAll("[をヲ]", "wo"))
                                .replace("shi", "si")
                                .replace("chi", "ti")
                                .replace("tsu", "tu")
                                .replace("fu", "hu")
                                .replace("ji", "zi"));
        return hyphenated(AnyAscii.transliterate(spelled.replaceAll("\\p{IsHan}", "$0 ")))
                .toLowerCase(Locale.ROOT);
    }

    private static Optional<String> valueOf(String token, Function<String, Optional<String>> values) {
        int cut = token.lastIndexOf('_');
        return values.apply(token)
                .or(() -> cut <= 0
                        ? Optional.empty()
                        : valueOf(token.substring(0, cut), values).map(value -> value + token.substring(cut)));
    }
}
