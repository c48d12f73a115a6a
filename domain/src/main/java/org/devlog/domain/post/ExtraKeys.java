package org.devlog.domain.post;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.Failure;

/**
 * Reads a post's extra front matter, which is stored as one {@code key: value} on each line. Attributes that are kept
 * there need no column of their own, so every storage adapter holds them.
 */
final class ExtraKeys {
    /** Matches text in double quotes, such as {@code "a \"b\""}. */
    private static final String QUOTED = "(?<!\\\\)\"(?:[^\"\\\\]++|\\\\.)*+\"";
    /**
     * Matches an entry of an inline map, such as {@code image: "a.png"}. It also matches other quoted text, with no
     * groups, so that a key inside quotes is skipped.
     */
    private static final Pattern MAP_ENTRY =
            Pattern.compile("(?<![\\w-])([\\w-]++): (" + QUOTED + "|[^,\\[{}]*+)|" + QUOTED);
    /** Matches the start of a list up to the end of its first item, such as {@code ["a.png"}. */
    private static final Pattern FIRST_ITEM = Pattern.compile("\\[(" + QUOTED + "|[^,\\]]*+)");

    /** Matches one item of a list, such as {@code "/a b"} or {@code /c}. */
    private static final Pattern ITEM = Pattern.compile(QUOTED + "|[^\\s,\\[\\]]++");

    /** Matches an escaped quote or backslash, such as {@code \"}. */
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\])");

    private ExtraKeys() {}

    /** Returns the items of a list of texts. A single word counts as a list of one item. */
    static Stream<String> items(String value) {
        return ITEM.matcher(value).results().map(item -> unquoted(item.group()));
    }

    /** Finds the first of these keys, in any letter case and with "-" for "_", and returns its value without quotes. */
    static Optional<String> text(String frontMatter, List<String> names) {
        int lineStart = 0;
        while (lineStart < frontMatter.length()) {
            int newline = frontMatter.indexOf('\n', lineStart);
            int lineEnd = newline < 0 ? frontMatter.length() : newline;
            int colon = frontMatter.indexOf(": ", lineStart);
            if (colon > lineStart && colon < lineEnd && isOneOf(frontMatter.substring(lineStart, colon), names)) {
                return Optional.of(unquoted(frontMatter.substring(colon + 2, lineEnd)));
            }
            lineStart = lineEnd + 1;
        }
        return Optional.empty();
    }

    /** Finds the first of these keys that has a plain value inside a value such as <code>{image: "a.png"}</code>. */
    static Optional<String> textInMap(String value, List<String> names) {
        if (!value.startsWith("{")) {
            return Optional.empty();
        }
        Matcher entry = MAP_ENTRY.matcher(value);
        while (entry.find()) {
            String key = entry.group(1);
            if (key != null && isOneOf(key, names) && !entry.group(2).isEmpty()) {
                return Optional.of(unquoted(entry.group(2)));
            }
        }
        return Optional.empty();
    }

    /** Returns the first item of a list, and any other value as it is. */
    static String firstItem(String value) {
        Matcher first = FIRST_ITEM.matcher(value);
        return first.lookingAt() ? unquoted(first.group(1)) : value;
    }

    /** Reads a date, and returns nothing if it is invalid. The zone applies when the stored text has none. */
    static Optional<Instant> date(String frontMatter, List<String> names, ZoneId zone) {
        try {
            return text(frontMatter, names).map(text -> Dates.parse(names.get(0), text, zone));
        } catch (Failure.Invalid notADate) {
            return Optional.empty();
        }
    }

    private static boolean isOneOf(String written, List<String> names) {
        String key = written.replace('-', '_');
        for (String name : names) {
            if (name.equalsIgnoreCase(key)) {
                return true;
            }
        }
        return false;
    }

    private static String unquoted(String value) {
        return value.length() > 1 && value.startsWith("\"")
                ? ESCAPE.matcher(value.substring(1, value.length() - 1)).replaceAll("$1")
                : value;
    }
}
