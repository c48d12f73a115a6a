package org.devlog.format.edit;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.format.frontmatter.FrontMatter;
import org.devlog.format.frontmatter.FrontMatterValue;

/** The languages in which front matter is written, and how each spells a key and its value on one line. */
enum FrontMatterDialect {
    YAML,
    TOML,
    JSON;

    private static final Pattern PLAIN_TEXT = Pattern.compile(
            "(?i)(?!(?:true|false|yes|no|on|off|y|n|null)$)\\p{L}(?:[\\p{L}\\p{M}\\p{N} _.+/()?!'’-]*[\\p{L}\\p{M}\\p{N}.+)?!])?");
    private static final Pattern FLAG_OR_NUMBER = Pattern.compile("true|false|-?(?:0|[1-9]\\d*)");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?:T[\\d:.]+(?:Z|[+-][\\d:]+))?");

    /** A file without front matter gets YAML. */
    static FrontMatterDialect of(String text) {
        String start = FrontMatter.endIn(text) == 0 ? "" : text.stripLeading();
        return start.startsWith("+") ? TOML : start.startsWith("{") ? JSON : YAML;
    }

    String entry(String key, FrontMatterValue value) {
        String name = this == JSON || !key.matches("[\\w-]+") ? new FrontMatterValue.Scalar(key, false).yaml() : key;
        return name + (this == TOML ? " = " : ": ") + value(value, false);
    }

    /** YAML leaves out quotes where it can, unless the value that is being replaced was {@code quoted}. */
    String value(FrontMatterValue value, boolean quoted) {
        if (value instanceof FrontMatterValue.Items list) {
            return list.items().stream().map(item -> value(item, quoted)).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof FrontMatterValue.Table table) {
            return table.entries().stream()
                    .map(inner -> entry(inner.key(), inner.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        FrontMatterValue.Scalar scalar = (FrontMatterValue.Scalar) value;
        return goesBare(scalar, quoted) ? scalar.text() : new FrontMatterValue.Scalar(scalar.text(), false).yaml();
    }

    private boolean goesBare(FrontMatterValue.Scalar scalar, boolean quoted) {
        if (scalar.bare() && FLAG_OR_NUMBER.matcher(scalar.text()).matches()) {
            return true;
        }
        if (quoted || this == JSON) {
            return false;
        }
        return (scalar.bare() && DATE.matcher(scalar.text()).matches())
                || (this == YAML && PLAIN_TEXT.matcher(scalar.text()).matches());
    }
}
