package org.devlog.format.frontmatter;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.post.Dates;

/** One front matter key. Each method reads its value as one type, and a wrong type is reported with the key's line. */
public record FrontMatterKey(FrontMatterValue.Entry entry) {
    private static final Set<String> YES = Set.of("true", "yes", "on", "y", "1");
    private static final Set<String> NO = Set.of("false", "no", "off", "n", "0");

    /** Matches a number that fits an int, such as {@code 12}. */
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d{1,9}");

    public Optional<String> text() {
        if (!(entry.value() instanceof FrontMatterValue.Scalar scalar)) {
            throw problem("must be text. Put quotes around a value that starts with [ or {");
        }
        return scalar.isNull() ? Optional.empty() : Optional.of(scalar.text());
    }

    /** Reads a list, or a single value as a list of one. */
    public Stream<String> texts() {
        return items().flatMap(item -> item.text().stream());
    }

    public Stream<FrontMatterKey> items() {
        if (entry.value() instanceof FrontMatterValue.Items list) {
            return list.items().stream()
                    .map(item -> new FrontMatterKey(new FrontMatterValue.Entry(entry.key(), item, entry.line())));
        }
        return Stream.of(this);
    }

    /** Reads the text of a key inside this key's table. */
    public Optional<String> text(String name) {
        if (!(entry.value() instanceof FrontMatterValue.Table table)) {
            throw problem("must hold keys and values");
        }
        return table.entries().stream()
                .filter(inner -> inner.key().equals(name))
                .findFirst()
                .flatMap(inner -> new FrontMatterKey(inner).text());
    }

    /**
     * Returns the value as text, for comparing it with known words. A scalar is given in lower case, and a list of one
     * item counts as that item. Null and an empty list give the empty string. Any other value is given as YAML.
     */
    public String word() {
        FrontMatterValue value = entry.value();
        if (value instanceof FrontMatterValue.Items list && list.items().size() == 1) {
            value = list.items().get(0);
        }
        if (value instanceof FrontMatterValue.Scalar scalar) {
            return scalar.isNull() ? "" : scalar.text().strip().toLowerCase(Locale.ROOT);
        }
        return value.yaml().equals("[]") ? "" : value.yaml();
    }

    /** Returns nothing for a value that is neither true nor false. */
    public Optional<Boolean> flag() {
        String word = word();
        if (YES.contains(word)) {
            return Optional.of(true);
        }
        return NO.contains(word) ? Optional.of(false) : Optional.empty();
    }

    public boolean isDate() {
        try {
            return date(ZoneOffset.UTC).isPresent();
        } catch (Failure.Unreadable e) {
            return false;
        }
    }

    public Optional<Integer> number() {
        return text().map(this::parseNumber);
    }

    private int parseNumber(String text) {
        if (!WHOLE_NUMBER.matcher(text.strip()).matches()) {
            throw problem("must be a whole number, not \"" + Text.shorten(Text.oneLine(text), 40) + "\"");
        }
        return Integer.parseInt(text.strip());
    }

    public Optional<Instant> date(ZoneId zone) {
        try {
            return text().map(text -> Dates.parse(entry.key(), text, zone));
        } catch (Failure.Invalid e) {
            throw new Failure.Unreadable(entry.line(), e.reason() + ".");
        }
    }

    /** Makes a failure that names this key and its line. {@code why} continues a sentence that starts with the key. */
    public Failure problem(String why) {
        return new Failure.Unreadable(entry.line(), Text.oneLine(entry.key()) + " " + why + ".");
    }
}
