package org.devlog.format.frontmatter;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.post.Dates;

/** One front matter key, read as the type that its name calls for. */
public record FrontMatterKey(FrontMatterValue.Entry entry) {
    private static final Set<String> YES = Set.of("true", "yes", "on", "y", "1");
    private static final Set<String> NO = Set.of("false", "no", "off", "n", "0");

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

    /** Reads a key inside this one. */
    public Optional<String> text(String name) {
        if (!(entry.value() instanceof FrontMatterValue.Table table)) {
            throw problem("must hold keys and values");
        }
        return table.entries().stream()
                .filter(inner -> inner.key().equals(name))
                .findFirst()
                .flatMap(inner -> new FrontMatterKey(inner).text());
    }

    /** Returns the value in lower case, whatever its type, and empty for null. A list of one word counts as that word. */
    public String word() {
        FrontMatterValue value = entry.value() instanceof FrontMatterValue.Items list
                        && list.items().size() == 1
                ? list.items().get(0)
                : entry.value();
        if (value instanceof FrontMatterValue.Scalar scalar) {
            return scalar.isNull() ? "" : scalar.text().strip().toLowerCase(Locale.ROOT);
        }
        return value.yaml().equals("[]") ? "" : value.yaml();
    }

    /** Returns nothing for a value that is neither true nor false. */
    public Optional<Boolean> flag() {
        return Optional.of(word())
                .filter(word -> YES.contains(word) || NO.contains(word))
                .map(YES::contains);
    }

    public boolean isDate() {
        try {
            return date(ZoneOffset.UTC).isPresent();
        } catch (Failure.Unreadable e) {
            return false;
        }
    }

    public Optional<Integer> number() {
        return text().map(text -> {
            if (!text.strip().matches("\\d{1,9}")) {
                throw problem("must be a whole number, not \"" + Text.shorten(Text.oneLine(text), 40) + "\"");
            }
            return Integer.valueOf(text.strip());
        });
    }

    public Optional<Instant> date(ZoneId zone) {
        try {
            return text().map(text -> Dates.parse(entry.key(), text, zone));
        } catch (Failure.Invalid e) {
            throw new Failure.Unreadable(entry.line(), e.reason() + ".");
        }
    }

    public Failure problem(String why) {
        return new Failure.Unreadable(entry.line(), Text.oneLine(entry.key()) + " " + why + ".");
    }
}
