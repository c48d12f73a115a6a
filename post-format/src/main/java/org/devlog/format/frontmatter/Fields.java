package org.devlog.format.frontmatter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Keys and their values, from front matter or from a configuration file. The site's settings and the readers of other
 * generators' folders use this class. It is immutable.
 *
 * <p>A name matches in any letter case. A name with dots, such as {@code params.author}, looks inside tables. A value
 * of the wrong type counts as missing.
 */
public final class Fields {
    public static final Fields NONE = new Fields(List.of());

    /** YAML's key for "also take the keys of this other table". */
    private static final String MERGE_KEY = "<<";

    /** Matches a whole number that fits a long, such as {@code 0} or {@code -12}, but not {@code 007}. */
    private static final Pattern WHOLE_NUMBER = Pattern.compile("0|-?[1-9]\\d{0,15}");

    private final List<FrontMatterValue.Entry> entries;

    private Fields(List<FrontMatterValue.Entry> entries) {
        this.entries = entries;
    }

    /** Reads the front matter of a post file. */
    public static Fields ofFile(String text) {
        return of(FrontMatter.read(text).entries());
    }

    /** Finds where a post file's body starts, which is 0 when it has no front matter. */
    public static int bodyStart(String text) {
        return FrontMatter.bodyStartIn(text);
    }

    /** Reads a whole file of TOML, JSON or YAML, as its name says. */
    public static Fields ofConfiguration(String name, String text) {
        try {
            FrontMatterValue.Table table =
                    name.endsWith(".toml") ? TomlReader.read(text, 1) : YamlReader.read(asYaml(name, text), 1);
            return of(table.entries());
        } catch (Failure.Unreadable broken) {
            throw new Failure.Unreadable(
                    broken.line(), broken.reason().replace(" front matter is broken", " is broken"));
        }
    }

    /** Reads a file of JSON or YAML, which may also be a list, into maps, lists and plain values. */
    public static @Nullable Object ofData(String name, String text) {
        return YamlReader.readValue(asYaml(name, text)).map(Fields::toJava).orElse(null);
    }

    public List<String> names() {
        return entries.stream().map(FrontMatterValue.Entry::key).toList();
    }

    public boolean has(String name) {
        return find(name).isPresent();
    }

    /** Returns the first of these keys that has text. */
    public Optional<String> text(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> find(name).stream())
                .flatMap(Fields::textOf)
                .findFirst();
    }

    /** Reads a list, or a single value as a list of one. */
    public List<String> texts(String name) {
        return items(name).flatMap(Fields::textOf).toList();
    }

    public boolean isList(String name) {
        return find(name).filter(FrontMatterValue.Items.class::isInstance).isPresent();
    }

    /** Tells whether a key has this truth value. A key that is missing is neither true nor false. */
    public boolean is(String name, boolean value) {
        return find(name)
                .flatMap(found -> new FrontMatterKey(new FrontMatterValue.Entry(name, found, 0)).flag())
                .equals(Optional.of(value));
    }

    public Fields table(String name) {
        return tables(name).stream().findFirst().orElse(NONE);
    }

    /** Reads a list of tables, or a single one as a list of one. */
    public List<Fields> tables(String name) {
        return items(name)
                .flatMap(item ->
                        item instanceof FrontMatterValue.Table table ? Stream.of(of(table.entries())) : Stream.empty())
                .toList();
    }

    /** Returns the line of the file that a key is on, or 0. */
    public int line(String name) {
        return entry(name).map(FrontMatterValue.Entry::line).orElse(0);
    }

    public Fields with(String name, String text) {
        return with(name, new FrontMatterValue.Scalar(text, false));
    }

    public Fields with(String name, boolean flag) {
        return with(name, new FrontMatterValue.Scalar(String.valueOf(flag), true));
    }

    /** Sets a list, without its duplicates. An empty list removes the key. */
    public Fields with(String name, List<String> texts) {
        if (texts.isEmpty()) {
            return without(name);
        }
        return with(
                name, FrontMatterValue.Items.ofTexts(texts.stream().distinct().toList()));
    }

    public Fields with(String name, Fields table) {
        return with(name, new FrontMatterValue.Table(table.entries));
    }

    /** Sets a key to the given text, if that is present and the key has no text yet. */
    public Fields withTextIfMissing(String name, Optional<String> text) {
        return text(name).isEmpty() && text.isPresent() ? with(name, text.get()) : this;
    }

    public Fields without(String... names) {
        return new Fields(entries.stream()
                .filter(entry -> Arrays.stream(names).noneMatch(entry.key()::equalsIgnoreCase))
                .toList());
    }

    /** Adds the keys of {@code defaults} that are missing here. They come from another file, so they have no line. */
    public Fields withDefaults(Fields defaults) {
        List<FrontMatterValue.Entry> combined = new ArrayList<>(entries);
        for (FrontMatterValue.Entry fallback : defaults.entries) {
            if (entry(fallback.key()).isEmpty()) {
                combined.add(new FrontMatterValue.Entry(fallback.key(), fallback.value(), 0));
            }
        }
        return new Fields(List.copyOf(combined));
    }

    /** Returns the keys as maps, lists, texts, numbers and flags, for a template. */
    public Map<String, Object> toMap() {
        Map<String, Object> map = new LinkedHashMap<>();
        for (FrontMatterValue.Entry entry : entries) {
            Object value = toJava(entry.value());
            if (value != null) {
                map.put(entry.key(), value);
            }
        }
        return map;
    }

    /** Writes one line of YAML for each key, in the order of {@link #names}. */
    public String yaml() {
        return entries.stream().map(entry -> entry.yaml() + "\n").collect(Collectors.joining());
    }

    private Fields with(String name, FrontMatterValue value) {
        List<FrontMatterValue.Entry> updated = new ArrayList<>(entries);
        FrontMatterValue.Entry changed = new FrontMatterValue.Entry(name, value, line(name));
        Optional<FrontMatterValue.Entry> existing = entry(name);
        if (existing.isPresent()) {
            updated.set(updated.indexOf(existing.get()), changed);
        } else {
            updated.add(changed);
        }
        return new Fields(updated);
    }

    /** If a key is given twice, the last value counts, as it does for the generators. */
    private static Fields of(List<FrontMatterValue.Entry> written) {
        Map<String, FrontMatterValue.Entry> byName = new LinkedHashMap<>();
        written.forEach(entry -> byName.put(entry.key().toLowerCase(Locale.ROOT), entry));
        Fields fields = new Fields(List.copyOf(byName.values()));
        return byName.containsKey(MERGE_KEY) ? fields.without(MERGE_KEY).withDefaults(fields.table(MERGE_KEY)) : fields;
    }

    private Optional<FrontMatterValue.Entry> entry(String name) {
        for (FrontMatterValue.Entry entry : entries) {
            if (entry.key().equalsIgnoreCase(name)) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    private Optional<FrontMatterValue> find(String name) {
        Optional<FrontMatterValue> value = entry(name).map(FrontMatterValue.Entry::value);
        int dot = name.indexOf('.');
        if (value.isPresent() || dot < 0) {
            return value;
        }
        return table(name.substring(0, dot)).find(name.substring(dot + 1));
    }

    private Stream<FrontMatterValue> items(String name) {
        return find(name).stream()
                .flatMap(value ->
                        value instanceof FrontMatterValue.Items list ? list.items().stream() : Stream.of(value));
    }

    private static Stream<String> textOf(FrontMatterValue value) {
        return value instanceof FrontMatterValue.Scalar scalar && !scalar.isNull()
                ? Stream.of(scalar.text())
                : Stream.empty();
    }

    /** JSON is valid YAML, except that YAML does not allow tabs for indentation. */
    private static String asYaml(String name, String text) {
        return name.endsWith(".json") ? text.replace('\t', ' ') : text;
    }

    private static @Nullable Object toJava(FrontMatterValue value) {
        if (value instanceof FrontMatterValue.Table table) {
            return of(table.entries()).toMap();
        }
        if (value instanceof FrontMatterValue.Items list) {
            return list.items().stream()
                    .flatMap(item -> Stream.ofNullable(toJava(item)))
                    .toList();
        }
        FrontMatterValue.Scalar scalar = (FrontMatterValue.Scalar) value;
        return scalar.unquoted() ? unquotedToJava(scalar) : scalar.text();
    }

    private static @Nullable Object unquotedToJava(FrontMatterValue.Scalar scalar) {
        if (scalar.text().equals("true") || scalar.text().equals("false")) {
            return Boolean.valueOf(scalar.text());
        }
        if (WHOLE_NUMBER.matcher(scalar.text()).matches()) {
            return Long.valueOf(scalar.text());
        }
        return scalar.isNull() ? null : scalar.text();
    }
}
