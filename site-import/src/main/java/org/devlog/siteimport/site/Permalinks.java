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
import org.devlog.format.text.LinearMatcher;
import org.devlog.format.text.LinearPattern;

/** Fills in permalink patterns such as "/:year/:slug/", and makes slugs in the ways that generators do. */
public final class Permalinks {
    /** Matches ":year" and ":sections[1:]". */
    private static final Pattern TOKEN = Pattern.compile(":([a-zA-Z0-9_]+)(\\[[^]\\[/]*+])?");

    /** Matches one Japanese syllable, such as "ね" or "コ". */
    private static final Pattern KANA = Pattern.compile("[\\p{IsHiragana}\\p{IsKatakana}]");

    /** Captures "+02:00" in "9:30:00 +02:00", and "Z" in "9:30Z". */
    private static final LinearPattern TIME_WITH_OFFSET =
            LinearPattern.compile("\\d:\\d\\d[\\d:.]* ?([+-]\\d\\d:?\\d\\d|Z)");

    /** Matches "2020-01-02-" in "2020-01-02-hello", and "2020-01-02T09:30:00Z_" before a name. */
    private static final Pattern DATE_PREFIX =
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

    /** Matches ", " in "Hello, world". */
    private static final Pattern NOT_LETTERS_OR_DIGITS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

    /** Matches "猫". */
    private static final Pattern CHINESE_CHARACTER = Pattern.compile("\\p{IsHan}");

    private Permalinks() {}

    /**
     * Replaces each token with its value, or returns nothing if a token has no value. In {@code :year_x}, the token is
     * the longest name that has a value: "year_x" if it has one, and otherwise "year".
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
    public static Optional<ZonedDateTime> parseDate(Optional<String> written, ZoneId zone) {
        try {
            return written.map(text -> {
                LinearMatcher offset = TIME_WITH_OFFSET.matcher(text);
                return Dates.parse("date", text, zone).atZone(offset.find() ? ZoneOffset.of(offset.group(1)) : zone);
            });
        } catch (Failure.Invalid | DateTimeException notADate) {
            return Optional.empty();
        }
    }

    /** Returns the date that a name starts with, as it is written there. */
    public static Optional<String> dateIn(String name) {
        return DATE_PREFIX
                .matcher(name)
                .results()
                .findFirst()
                .map(found -> found.group().substring(0, found.end() - 1));
    }

    public static String withoutDate(String name) {
        return DATE_PREFIX.matcher(name).replaceFirst("");
    }

    /** Joins the runs of letters and digits, of any script, with hyphens. */
    public static String hyphenated(String text) {
        return NOT_LETTERS_OR_DIGITS.matcher(text).replaceAll(" ").strip().replace(' ', '-');
    }

    /**
     * Makes a slug in lower-case ASCII, as Zola does. Each Chinese character becomes a word, and kana are spelled one
     * by one.
     */
    public static String asciiSlug(String text) {
        String withoutKana = KANA.matcher(text.replace("ー", "")).replaceAll(kana -> romanised(kana.group()));
        String spaced = CHINESE_CHARACTER.matcher(withoutKana).replaceAll("$0 ");
        return hyphenated(AnyAscii.transliterate(spaced)).toLowerCase(Locale.ROOT);
    }

    /** Zola spells some kana differently from AnyAscii. */
    private static String romanised(String kana) {
        return switch (kana) {
            case "っ", "ッ" -> "tu";
            case "を", "ヲ" -> "wo";
            default ->
                AnyAscii.transliterate(kana)
                        .replace("shi", "si")
                        .replace("chi", "ti")
                        .replace("tsu", "tu")
                        .replace("fu", "hu")
                        .replace("ji", "zi");
        };
    }

    private static Optional<String> valueOf(String token, Function<String, Optional<String>> values) {
        Optional<String> value = values.apply(token);
        int underscore = token.lastIndexOf('_');
        if (value.isPresent() || underscore <= 0) {
            return value;
        }
        return valueOf(token.substring(0, underscore), values).map(start -> start + token.substring(underscore));
    }
}
