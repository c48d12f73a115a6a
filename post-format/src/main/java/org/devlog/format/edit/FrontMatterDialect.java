package org.devlog.format.edit;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.format.frontmatter.FrontMatter;
import org.devlog.format.frontmatter.FrontMatterValue;

/** The languages of front matter, and how each of them writes a key and its value on one line. */
enum FrontMatterDialect {
    YAML,
    TOML,
    JSON;

    /** Matches text that YAML reads as text without quotes, such as {@code Hello (again)}, but not {@code no}. */
    private static final Pattern PLAIN_TEXT = Pattern.compile("(?i)(?!(?:true|false|yes|no|on|off|y|n|null)$)"
            + "\\p{L}(?:[\\p{L}\\p{M}\\p{N} _.+/()?!'’-]*[\\p{L}\\p{M}\\p{N}.+)?!])?");

    /** Matches {@code true}, {@code 0} or {@code -12}. */
    private static final Pattern FLAG_OR_NUMBER = Pattern.compile("true|false|-?(?:0|[1-9]\\d*)");

    /** Matches {@code 2024-03-01} or {@code 2024-03-01T09:30:00+01:00}. */
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?:T[\\d:.]+(?:Z|[+-][\\d:]+))?");

    /** Matches a key that needs no quotes, such as {@code series_position}. */
    private static final Pattern PLAIN_KEY = Pattern.compile("[\\w-]+");

    /** A file without front matter gets YAML. */
    static FrontMatterDialect of(String text) {
        String start = FrontMatter.bodyStartIn(text) == 0 ? "" : text.stripLeading();
        if (start.startsWith("+")) {
            return TOML;
        }
        return start.startsWith("{") ? JSON : YAML;
    }

    String entry(String key, FrontMatterValue value) {
        String name = this == JSON || !PLAIN_KEY.matcher(key).matches() ? quote(key) : key;
        return name + (this == TOML ? " = " : ": ") + value(value, false);
    }

    /** Writes a value without quotes where that is safe, unless {@code keepQuotes} is set. */
    String value(FrontMatterValue value, boolean keepQuotes) {
        if (value instanceof FrontMatterValue.Items list) {
            return list.items().stream()
                    .map(item -> value(item, keepQuotes))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof FrontMatterValue.Table table) {
            return table.entries().stream()
                    .map(inner -> entry(inner.key(), inner.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        FrontMatterValue.Scalar scalar = (FrontMatterValue.Scalar) value;
        return canOmitQuotes(scalar, keepQuotes) ? scalar.text() : quote(scalar.text());
    }

    private static String quote(String text) {
        return new FrontMatterValue.Scalar(text, false).yaml();
    }

    private boolean canOmitQuotes(FrontMatterValue.Scalar scalar, boolean keepQuotes) {
        if (scalar.unquoted() && FLAG_OR_NUMBER.matcher(scalar.text()).matches()) {
            return true;
        }
        if (keepQuotes || this == JSON) {
            return false;
        }
        return (scalar.unquoted() && DATE.matcher(scalar.text()).matches())
                || (this == YAML && PLAIN_TEXT.matcher(scalar.text()).matches());
    }
}
