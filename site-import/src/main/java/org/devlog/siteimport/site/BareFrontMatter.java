package org.devlog.siteimport.site;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.frontmatter.FrontMatterValue;

/**
 * Front matter without a fence, as Pelican has it: lines such as "Title: Locks" at the start of a file. It is not YAML.
 * A value is the rest of its line, whatever that holds, and goes on in any indented lines below.
 */
public final class BareFrontMatter {
    /** Matches "Title: Locks". The groups are the key and the value. */
    private static final Pattern KEY_AND_VALUE = Pattern.compile(" {0,3}+([A-Za-z][\\w-]*+):(?!//)(.*+)");

    private static final Set<String> LIST_KEYS = Set.of("tags", "aliases", "alias", "listed_at");
    private static final int MOST_LINES = 200;

    private final String text;
    private final List<Item> items;

    /** One key, with its lines as they were typed. */
    private record Item(String key, String value, String typed) {
        Item continuedBy(String line) {
            return new Item(
                    key, (value + (LIST_KEYS.contains(key) ? "," : " ") + line.strip()).strip(), typed + "\n" + line);
        }

        /** Pelican separates the items of a list with semicolons, or else with commas. */
        String yaml() {
            if (!LIST_KEYS.contains(key) || value.isEmpty()) {
                return key + ": " + new FrontMatterValue.Scalar(value, value.isEmpty()).yaml();
            }
            List<String> parts = Stream.of(value.contains(";") ? value.split(";") : value.split(","))
                    .map(String::strip)
                    .filter(part -> !part.isEmpty())
                    .toList();
            return key + ": " + FrontMatterValue.Items.ofTexts(parts).yaml();
        }
    }

    private BareFrontMatter(String text, List<Item> items) {
        this.text = text;
        this.items = items;
    }

    /** Finds such a header, if it has a title. Use it where files are known to have one. */
    public static Optional<BareFrontMatter> in(String text) {
        List<Item> items = new ArrayList<>();
        Iterator<String> lines = text.stripLeading().lines().limit(MOST_LINES).iterator();
        while (lines.hasNext()) {
            String line = lines.next();
            Matcher item = KEY_AND_VALUE.matcher(line);
            if (item.matches()) {
                items.add(new Item(
                        item.group(1).toLowerCase(Locale.ROOT), item.group(2).strip(), line));
            } else if (!items.isEmpty() && !line.isBlank() && (line.startsWith("    ") || line.startsWith("\t"))) {
                items.add(items.remove(items.size() - 1).continuedBy(line));
            } else {
                break;
            }
        }
        boolean hasTitle = items.stream().anyMatch(item -> item.key().equals("title"));
        return hasTitle ? Optional.of(new BareFrontMatter(text, items)) : Optional.empty();
    }

    /** Finds a header that cannot be the first lines of a note, because it also has a real date or a slug. */
    public static Optional<BareFrontMatter> certainlyIn(String text) {
        return in(text).filter(header -> {
            Fields keys = header.keys();
            Optional<String> date = keys.text("date");
            return date.isPresent()
                    ? Permalinks.parseDate(date, ZoneOffset.UTC).isPresent()
                    : keys.text("slug").isPresent();
        });
    }

    /** Returns a line such as "Tags: a, b". */
    public static String line(String key, List<String> values) {
        return key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1) + ": " + String.join(", ", values);
    }

    public SourceFile asSourceFile(String path) {
        return SourceFile.of(path, keys(), text, bodyStart());
    }

    /** Each key keeps its line. A line that hides the post counts even below a line that ends the header. */
    private Fields keys() {
        StringBuilder yaml = new StringBuilder("\n".repeat(lineBreaksIn(text.substring(0, headerStart()))));
        for (Item item : items) {
            yaml.append(item.value().isEmpty() ? "" : item.yaml()).append("\n".repeat(1 + lineBreaksIn(item.typed())));
        }
        Fields keys = Fields.ofConfiguration("header.yaml", yaml.toString());
        return DraftHints.unreadHeaderIn(text, 0).isPresent() ? keys.with("draft", true) : keys;
    }

    /** Returns the whole file with its header as YAML, for code that edits front matter. */
    public String withYaml() {
        String yaml = items.stream().map(item -> item.yaml() + "\n").collect(Collectors.joining());
        return "---\n" + yaml + "---\n" + text.substring(bodyStart());
    }

    /**
     * Turns an edited version of {@link #withYaml} back. Keys that did not change stay as they were typed, and so do
     * conflict markers.
     *
     * @throws Failure.Conflict if a new value is a table, which such a header cannot hold
     */
    public String withoutYaml(String edited) {
        int end = edited.indexOf("\n---\n");
        StringBuilder header = new StringBuilder(text.substring(0, headerStart()));
        edited.substring(0, end)
                .lines()
                .skip(1)
                .forEach(line -> header.append(typedFormOf(line)).append('\n'));
        return header + edited.substring(end + "\n---\n".length());
    }

    private String typedFormOf(String yamlLine) {
        for (Item item : items) {
            if (item.yaml().equals(yamlLine)) {
                return item.typed();
            }
        }
        Matcher item = KEY_AND_VALUE.matcher(yamlLine);
        if (!item.matches()) {
            return yamlLine;
        }
        String key = item.group(1);
        Fields value = Fields.ofConfiguration("header.yaml", yamlLine);
        if (!value.tables(key).isEmpty()) {
            throw new Failure.Conflict("The file was left alone, because its header has no place for the post's \""
                    + key + "\". Write the header as YAML between two lines of ---, and pull again.");
        }
        return line(key, value.texts(key)).replace("\n", "\n    ");
    }

    private int headerStart() {
        return text.length() - text.stripLeading().length();
    }

    private int bodyStart() {
        int length = items.stream().mapToInt(item -> item.typed().length() + 1).sum();
        return Math.min(text.length(), headerStart() + length);
    }

    private static int lineBreaksIn(String piece) {
        return (int) piece.chars().filter(c -> c == '\n').count();
    }
}
