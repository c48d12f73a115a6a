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
    /** Matches a leading weekday, such as {@code "fri, "}. Every pattern but {@link #IN_PATH} gets lower-case text. */
    private static final Pattern WEEKDAY = Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
    /**
     * Matches the time that follows a day, and the zone after it: {@code t14:00:05.123z} or {@code , at 2:00 p.m.
     * +0200}.
     */
    private static final Pattern TIME = Pattern.compile("(?s)(?:(?<=\\d)t|,? (?:at )?)"
            + "(?<hour>\\d{1,2}):(?<minute>\\d{1,2})(?::(?<second>\\d{1,2})(?:[.,](?<fraction>\\d{1,9}))?)?"
            + " ?(?:(?<half>[ap])\\.?m\\.?(?![a-z]))? ?(?<zone>.*)$");
    /** Matches {@code 2024-03-01}, {@code 2024年3月1日} or {@code 20240301}. */
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/.年] ?(\\d{1,2})[-/.月] ?(\\d{1,2})日?|(\\d{4})(\\d{2})(\\d{2})");
    /** Matches {@code 25.03.2024} or {@code 03/25/2024}. */
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})[-/.] ?(\\d{1,2})[-/.] ?(\\d{4})");
    /** Matches a day of the month, such as {@code 1} or {@code 1st}. */
    private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th|\\.)?";
    /** Matches the name of a month, such as {@code march} or {@code mar.}. */
    private static final String MONTH = "(?<month>[a-z]{3,9})\\.?";
    /** Matches {@code march 1, 2024}. */
    private static final Pattern MONTH_FIRST = Pattern.compile(MONTH + "[ -]" + DAY + ",?[ -](?<year>\\d{4})");
    /** Matches {@code 1st of march 2024}. */
    private static final Pattern DAY_FIRST = Pattern.compile(DAY + "[ -](?:of )?" + MONTH + ",?[ -](?<year>\\d{4})");
    /** Matches an offset and any zone name after it, such as {@code gmt+2} or {@code +01:00[europe/berlin]}. */
    private static final Pattern OFFSET = Pattern.compile("(?:utc|gmt)?([+-])(\\d{1,2}):?(\\d{2})?(?:[ \\[].*)?");
    /** Matches the date in {@code 2024/03/01/hello} or {@code posts/2024-03-01-hello}. */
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

            String zoneText = withoutYear(time.group("zone"), day.getYear());
            ZonedDateTime moment = day.atTime(time(time)).atZone(zone(zoneText, zone));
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
        for (Pattern pattern : List.of(MONTH_FIRST, DAY_FIRST)) {
            date = pattern.matcher(text);
            if (date.matches()) {
                return LocalDate.of(number(date, "year"), month(date.group("month")), number(date, "day"));
            }
        }
        throw new DateTimeException(text);
    }

    private static Month month(String startOfName) {
        for (Month month : Month.values()) {
            if (month.name().toLowerCase(Locale.ROOT).startsWith(startOfName)) {
                return month;
            }
        }
        throw new DateTimeException(startOfName);
    }

    /** {@code git log} prints the year between the time and the zone, and people often paste that after a date. */
    private static String withoutYear(String afterTime, int year) {
        if (afterTime.equals(String.valueOf(year))) {
            return "";
        }
        String prefix = year + " ";
        return afterTime.startsWith(prefix) ? afterTime.substring(prefix.length()) : afterTime;
    }

    /** Reads a day and a month in either order, unless both orders are possible and give different dates. */
    private static LocalDate eitherOrder(int first, int second, int year) {
        if (first != second && first <= 12 && second <= 12) {
            throw new Ambiguous(
                    "write " + LocalDate.of(year, first, second) + " or " + LocalDate.of(year, second, first));
        }
        return LocalDate.of(year, Math.min(first, second), Math.max(first, second));
    }

    private static LocalTime time(Matcher time) {
        int hour = number(time, "hour");
        String half = time.group("half");
        if (half != null && hour <= 12) {
            hour = hour % 12 + (half.equals("p") ? 12 : 0);
        }
        int nanos = Integer.parseInt((requireNonNullElse(time.group("fraction"), "") + "000000000").substring(0, 9));
        return LocalTime.of(hour, number(time, "minute"), number(time, "second"), nanos);
    }

    private static ZoneId zone(String text, ZoneId site) {
        Matcher offset = OFFSET.matcher(text);
        if (offset.matches()) {
            int sign = offset.group(1).equals("-") ? -1 : 1;
            return ZoneOffset.ofHoursMinutes(sign * number(offset, 2), sign * number(offset, 3));
        }
        if (text.isEmpty()) {
            return site;
        }
        if (Set.of("z", "utc", "gmt").contains(text)) {
            return ZoneOffset.UTC;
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

    private static int number(Matcher matcher, String group) {
        return Integer.parseInt(requireNonNullElse(matcher.group(group), "0"));
    }

    private static final class Ambiguous extends DateTimeException {
        Ambiguous(String advice) {
            super(advice);
        }
    }
}
