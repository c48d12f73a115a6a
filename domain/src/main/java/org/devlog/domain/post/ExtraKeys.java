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
    private static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
    private static final Pattern INNER = Pattern.compile("([\\w-]++): (" + QUOTED + "|[^,\\[{}]*+)|" + QUOTED);
    private static final Pattern FIRST_ITEM = Pattern.compile("\\[(" + QUOTED + "|[^,\\]]*+)");

    private static final Pattern ITEM = Pattern.compile(QUOTED + "|[^\\s,\\[\\]]++");

    private ExtraKeys() {}

    /** Returns the items of a list of texts, and any other word as the only one. */
    static Stream<String> items(String value) {
        return ITEM.matcher(value).results().map(item -> unquoted(item.group()));
    }

    /** Finds the first of these keys, in any letter case and with "-" for "_", and returns its value without quotes. */
    static Optional<String> text(String frontMatter, List<String> names) {
        for (int from = 0; from < frontMatter.length(); ) {
            int end = frontMatter.indexOf('\n', from);
            end = end < 0 ? frontMatter.length() : end;
            int colon = frontMatter.indexOf(": ", from);
            if (colon > from
                    && colon < end
                    && isAny(frontMatter.substring(from, colon).replace('-', '_'), names)) {
                return Optional.of(unquoted(frontMatter.substring(colon + 2, end)));
            }
            from = end + 1;
        }
        return Optional.empty();
    }

    /** Finds the first of these keys that has a plain value inside a value such as <code>{image: "a.png"}</code>. */
    static Optional<String> inner(String value, List<String> names) {
        return INNER.matcher(value.startsWith("{") ? value : "")
                .results()
                .filter(entry -> entry.group(1) != null
                        && isAny(entry.group(1).replace('-', '_'), names)
                        && !entry.group(2).isEmpty())
                .map(entry -> unquoted(entry.group(2)))
                .findFirst();
    }

    /** Returns the first item of a list, and any other value as it is. */
    static String firstItem(String value) {
        Matcher first = FIRST_ITEM.matcher(value);
        return first.lookingAt() ? unquoted(first.group(1)) : value;
    }

    /** The zone applies to a date that was stored as it was typed, without one. */
    static Optional<Instant> date(String frontMatter, List<String> names, ZoneId zone) {
        try {
            return text(frontMatter, names).map(text -> Dates.parse(names.get(0), text, zone));
        } catch (Failure.Invalid notADate) {
            return Optional.empty();
        }
    }

    private static boolean isAny(String key, List<String> names) {
        for (String name : names) {
            if (name.equalsIgnoreCase(key)) {
                return true;
            }
        }
        return false;
    }

    private static String unquoted(String value) {
        return value.length() > 1 && value.startsWith("\"")
                ? value.substring(1, value.length() - 1).replaceAll("\\\\([\"\\\\])", "$1")
                : value;
    }
}
