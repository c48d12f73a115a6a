package org.devlog.domain.post;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.devlog.domain.Failure;

/**
 * Reads a post's extra front matter, which is stored as one {@code key: value} on each line. Attributes that are kept
 * there need no column of their own, so every storage adapter holds them.
 */
final class ExtraKeys {
    private ExtraKeys() {}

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

    /** Devlog stores dates with their zone. One that has none was stored as it was typed, and is read as UTC. */
    static Optional<Instant> date(String frontMatter, List<String> names) {
        try {
            return text(frontMatter, names).map(text -> Dates.parse(names.get(0), text, ZoneOffset.UTC));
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
