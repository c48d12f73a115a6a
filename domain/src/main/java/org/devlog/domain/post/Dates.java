package org.devlog.domain.post;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;

/** Reads a date as people and blog engines spell it, and refuses one that could mean two things. */
public final class Dates {
    private static final Pattern WEEKDAY = Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
    private static final Pattern TIME = Pattern.compile(
            "(?:(?<=\\d)t|,? (?:at )?)(\\d{1,2}):(\\d{1,2})(?::(\\d{1,2})(?:[.,](\\d{1,9}))?)? ?(?:([ap])\\.?m\\.?(?![a-z]))? ?(.*)$");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/.年] ?(\\d{1,2})[-/.月] ?(\\d{1,2})日?|(\\d{4})(\\d{2})(\\d{2})");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})[-/.] ?(\\d{1,2})[-/.] ?(\\d{4})");
    private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th|\\.)?";
    private static final String MONTH = "(?<month>[a-z]{3,9})\\.?";
    private static final List<Pattern> NAMED = List.of(
            Pattern.compile(MONTH + "[ -]" + DAY + ",?[ -](?<year>\\d{4})"),
            Pattern.compile(DAY + "[ -](?:of )?" + MONTH + ",?[ -](?<year>\\d{4})"));
    private static final Pattern OFFSET = Pattern.compile("(?:utc|gmt)?([+-])(\\d{1,2}):?(\\d{2})?(?:[ \\[].*)?");
    private static final Pattern IN_PATH = Pattern.compile("(?:^|/)(\\d{4})[-/](\\d{2})[-/](\\d{2})(?:[-/_]|$)");

    private Dates() {}

    /**
     * Reads a date, with or without a time.
     *
     * @param zone applies when the text names none
     * @throws Failure.Invalid naming the field
     */
    public static Instant parse(String field, String written, ZoneId zone) {
        String shown = Text.shorten(Text.oneLine(written.replace('\u00a0', ' ').replace('\u202f', ' ')), 80);
        String text = WEEKDAY.matcher(shown.toLowerCase(Locale.ROOT)).replaceFirst("");
        try {
            Matcher time = TIME.matcher(text);
            if (!time.find()) {
                return day(text).atStartOfDay(zone).toInstant();
            }
            LocalDate day = day(text.substring(0, time.start()));
            // What "git log" prints has the year between the time and the zone, and is often pasted after a date.
            ZonedDateTime moment = day.atTime(time(time))
                    .atZone(zone(time.group(6).replaceFirst("^" + day.getYear() + "(?: |$)", ""), zone));
            return moment.toInstant().truncatedTo(ChronoUnit.MILLIS);
        } catch (Ambiguous e) {
            throw new Failure.Invalid(field, "\"" + shown + "\" is ambiguous: " + e.getMessage());
        } catch (DateTimeException e) {
            throw new Failure.Invalid(
                    field, "\"" + shown + "\" is not a date. Write it as 2024-03-01 or 2024-03-01 14:00 +0200");
        }
    }

    /** Returns the date in an address such as {@code 2024/03/01/hello}. */
    public static Optional<LocalDate> inPath(String path) {
        Matcher date = IN_PATH.matcher(path);
        try {
            return date.find()
                    ? Optional.of(LocalDate.of(number(date, 1), number(date, 2), number(date, 3)))
                    : Optional.empty();
        } catch (DateTimeException notADate) {
            return Optional.empty();
        }
    }

    private static LocalDate day(String text) {
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.matches()) {
            int first = date.group(1) != null ? 1 : 4;
            return LocalDate.of(number(date, first), number(date, first + 1), number(date, first + 2));
        }
        date = YEAR_LAST.matcher(text);
        if (date.matches()) {
            return eitherOrder(number(date, 1), number(date, 2), number(date, 3));
        }
        Matcher named = NAMED.stream()
                .map(pattern -> pattern.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .orElseThrow(() -> new DateTimeException(text));
        Month month = Arrays.stream(Month.values())
                .filter(one -> one.name().toLowerCase(Locale.ROOT).startsWith(named.group("month")))
                .findFirst()
                .orElseThrow(() -> new DateTimeException(text));
        return LocalDate.of(Integer.parseInt(named.group("year")), month, Integer.parseInt(named.group("day")));
    }

    private static LocalDate eitherOrder(int first, int second, int year) {
        if (first != second && first <= 12 && second <= 12) {
            throw new Ambiguous(
                    "write " + LocalDate.of(year, first, second) + " or " + LocalDate.of(year, second, first));
        }
        return LocalDate.of(year, Math.min(first, second), Math.max(first, second));
    }

    private static LocalTime time(Matcher time) {
        int hour = number(time, 1);
        if (time.group(5) != null && hour <= 12) {
            hour = hour % 12 + (time.group(5).equals("p") ? 12 : 0);
        }
        int nanos = Integer.parseInt((requireNonNullElse(time.group(4), "") + "000000000").substring(0, 9));
        return LocalTime.of(hour, number(time, 2), number(time, 3), nanos);
    }

    private static ZoneId zone(String text, ZoneId site) {
        Matcher offset = OFFSET.matcher(text);
        if (offset.matches()) {
            int sign = offset.group(1).equals("-") ? -1 : 1;
            return ZoneOffset.ofHoursMinutes(sign * number(offset, 2), sign * number(offset, 3));
        }
        if (text.isEmpty() || Set.of("z", "utc", "gmt").contains(text)) {
            return text.isEmpty() ? site : ZoneOffset.UTC;
        }
        return ZoneId.getAvailableZoneIds().stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .map(ZoneId::of)
                .orElseThrow(() -> new Ambiguous("write the time zone as an offset, such as -0500"));
    }

    private static int number(Matcher matcher, int group) {
        return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
    }

    private static final class Ambiguous extends DateTimeException {
        Ambiguous(String advice) {
            super(advice);
        }
    }
}
