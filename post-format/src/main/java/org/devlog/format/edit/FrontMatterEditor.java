package org.devlog.format.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.format.frontmatter.FrontMatter;
import org.devlog.format.frontmatter.FrontMatterKey;
import org.devlog.format.frontmatter.FrontMatterValue;
import org.devlog.format.text.LinearMatcher;
import org.devlog.format.text.LinearPattern;
import org.jspecify.annotations.Nullable;

/**
 * Changes single keys of a file's front matter. Its language, its order, its comments and everything else stay as the
 * author typed them.
 */
public final class FrontMatterEditor {
    /**
     * Matches {@code title: A} or {@code title = "A"}. The groups are the key with its colon or equals sign, the spaces
     * after that, and the rest of the line.
     */
    private static final LinearPattern KEY_AND_VALUE =
            LinearPattern.compile("(\\s*(?:\"[^\"]*\"|'[^']*'|[^:=\"'{]+?)\\s*[:=])(\\s*)(.*)");

    /**
     * Captures the comment in {@code title: "A # b" # why}, with the spaces before it. Quoted text matches with no group,
     * so that a # inside it is skipped.
     */
    private static final Pattern QUOTED_OR_COMMENT =
            Pattern.compile("(?s)\"(?:\\\\.|[^\"\\\\])*+\"?|(?<![\\p{L}\\p{N}])'[^']*+'|(?<!\\s)(\\s++#.*)");

    /** Matches an item of a YAML list, such as {@code - java}. The group is the dash with the spaces around it. */
    private static final Pattern BLOCK_ITEM = Pattern.compile("(?s)^(\\s*+-\\s++).*");

    /** Matches the start of a value in quotes, or of a list of such values: {@code "A"} or {@code ['a', 'b']}. */
    private static final Pattern QUOTED_VALUE = Pattern.compile("\\[?\\s*[\"'].*");

    /** Matches a line after its indentation, such as {@code "title": "A"}. */
    private static final Pattern AFTER_INDENT = Pattern.compile("\\S.*");

    /** Matches the comma at the end of {@code "title": "A",}. */
    private static final Pattern TRAILING_COMMA = Pattern.compile(",\\s*$");

    /**
     * Matches a line that holds no value: a blank line, {@code # a comment}, or a TOML heading such as {@code [extra]}.
     */
    private static final Pattern NO_VALUE = Pattern.compile("\\s*|#.*|\\[[\\w.\" -]+]+\\s*(?:#.*)?|\\[\\[.*");

    private final FrontMatterDialect dialect;
    private final String body;
    private final boolean hadNoFrontMatter;

    /** The lines of the front matter, including the lines that open and close it. */
    private final List<String> lines;

    public FrontMatterEditor(String text) {
        int bodyStart = FrontMatter.bodyStartIn(text);
        dialect = FrontMatterDialect.of(text);
        hadNoFrontMatter = bodyStart == 0;
        body = text.substring(bodyStart);
        lines = new ArrayList<>(
                hadNoFrontMatter
                        ? List.of("---", "---")
                        : text.substring(0, bodyStart).lines().toList());
    }

    /** Returns the front matter as it is now. It is empty if the file had none and no key was added. */
    public String header() {
        if (hadNoFrontMatter && lines.size() == 2) {
            return "";
        }
        boolean needsBlankLine = hadNoFrontMatter && !body.startsWith("\n");
        return String.join("\n", lines) + (needsBlankLine ? "\n\n" : "\n");
    }

    public Optional<FrontMatterKey> find(String name) {
        FrontMatter keys = keys();
        keys.flattenTaxonomies();
        return keys.peek(name);
    }

    /** Returns the first of these keys that is present. */
    public Optional<FrontMatterKey> findFirst(List<String> names) {
        return names.stream().flatMap(name -> find(name).stream()).findFirst();
    }

    /**
     * Sets the value of the first of these keys that is present. If none is present, adds the first name as a key. A
     * null value removes all of these keys.
     */
    public void set(List<String> names, @Nullable FrontMatterValue value) {
        if (value == null) {
            names.forEach(name -> find(name).ifPresent(key -> remove(key.entry())));
            return;
        }
        Optional<FrontMatterKey> existing = findFirst(names);
        if (existing.isPresent()) {
            replace(existing.get().entry(), value);
        } else {
            add(names.get(0), value);
        }
    }

    private void add(String key, FrontMatterValue value) {
        int index = dialect == FrontMatterDialect.TOML ? endOfTopLevelKeys() : lines.size() - 1;
        String indent = "";
        if (dialect == FrontMatterDialect.JSON) {
            indent = AFTER_INDENT.matcher(lines.get(index - 1)).replaceFirst("");
            lines.set(index - 1, lines.get(index - 1).stripTrailing() + ",");
        }
        lines.add(index, indent + dialect.entry(key, value));
    }

    /** In TOML a new key goes above the first table, because a key below a table's heading belongs to that table. */
    private int endOfTopLevelKeys() {
        int firstTable = firstTableIndex();
        return entries()
                .filter(entry -> !isTable(entry))
                .mapToInt(this::endOf)
                .filter(index -> index <= firstTable)
                .max()
                .orElse(openingLineIndex() + 1);
    }

    private void remove(FrontMatterValue.Entry entry) {
        int start = entry.line() - 1;
        if (isOnItsOwnLine(entry)) {
            lines.subList(start, endOf(entry)).clear();
            if (dialect == FrontMatterDialect.JSON && start == lines.size() - 1) {
                lines.set(
                        start - 1, TRAILING_COMMA.matcher(lines.get(start - 1)).replaceFirst(""));
            }
        }
    }

    private void replace(FrontMatterValue.Entry entry, FrontMatterValue value) {
        List<String> oldLines = lines.subList(entry.line() - 1, endOf(entry));
        LinearMatcher firstLine = KEY_AND_VALUE.matcher(oldLines.get(0));
        if (!isOnItsOwnLine(entry) || !firstLine.matches()) {
            return;
        }
        List<String> newLines = new ArrayList<>(rewriteBlockList(oldLines, entry, value));
        if (newLines.isEmpty()) {
            boolean wasQuoted = QUOTED_VALUE.matcher(firstLine.group(3)).matches();
            String spaces = firstLine.group(2).isEmpty() ? " " : firstLine.group(2);
            newLines.add(firstLine.group(1) + spaces + dialect.value(value, wasQuoted) + textAfterValue(oldLines));
        }
        oldLines.clear();
        oldLines.addAll(newLines);
    }

    /** Returns JSON's comma, or the comment after a value. */
    private String textAfterValue(List<String> oldLines) {
        if (dialect == FrontMatterDialect.JSON) {
            return oldLines.get(oldLines.size() - 1).stripTrailing().endsWith(",") ? "," : "";
        }
        return QUOTED_OR_COMMENT
                .matcher(oldLines.get(0))
                .results()
                .map(found -> found.group(1))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    /**
     * Rewrites a YAML list that has one item on each line, and keeps the lines of the items that stay. Returns no lines
     * for any other kind of value.
     */
    private List<String> rewriteBlockList(List<String> oldLines, FrontMatterValue.Entry entry, FrontMatterValue value) {
        List<String> itemLines = oldLines.stream()
                .filter(line -> BLOCK_ITEM.matcher(line).matches())
                .toList();
        if (!(entry.value() instanceof FrontMatterValue.Items before && value instanceof FrontMatterValue.Items after)
                || itemLines.isEmpty()
                || itemLines.size() != before.items().size()) {
            return List.of();
        }
        List<String> oldItems =
                before.items().stream().map(item -> dialect.value(item, true)).toList();
        List<String> newItems =
                after.items().stream().map(item -> dialect.value(item, true)).toList();
        List<String> newLines = new ArrayList<>(oldLines);
        for (int i = 0; i < oldItems.size(); i++) {
            if (!newItems.contains(oldItems.get(i))) {
                newLines.remove(itemLines.get(i));
            }
        }
        String dash = BLOCK_ITEM.matcher(itemLines.get(0)).replaceFirst("$1");
        after.items().stream()
                .filter(item -> !oldItems.contains(dialect.value(item, true)))
                .forEach(item -> newLines.add(dash + dialect.value(item, false)));
        return newLines;
    }

    /**
     * Returns the index of the line that follows an entry. Blank lines, comments and headings before the next entry are
     * not part of the entry.
     */
    private int endOf(FrontMatterValue.Entry entry) {
        int end = Stream.concat(entries(), nestedEntriesThatMayFollow(entry).stream())
                .mapToInt(other -> other.line() - 1)
                .filter(line -> line >= entry.line())
                .min()
                .orElse(lines.size() - 1);
        while (end > entry.line() && NO_VALUE.matcher(lines.get(end - 1)).matches()) {
            end--;
        }
        return end;
    }

    /** Lists the entries inside the tables whose keys are edited line by line: TOML's, and {@code taxonomies}. */
    private List<FrontMatterValue.Entry> nestedEntriesThatMayFollow(FrontMatterValue.Entry entry) {
        List<FrontMatterValue.Entry> nested = new ArrayList<>();
        for (FrontMatterValue.Entry other : keys().entries()) {
            boolean editedByLine = dialect == FrontMatterDialect.TOML
                    ? isTable(other)
                    : other.key().equalsIgnoreCase(FrontMatter.TAXONOMIES) && other.line() < entry.line();
            if (editedByLine && other.value() instanceof FrontMatterValue.Table table) {
                nested.addAll(table.entries());
            }
        }
        return nested;
    }

    /** A key within an inline table, or a table under its own heading, cannot be changed by replacing lines. */
    private boolean isOnItsOwnLine(FrontMatterValue.Entry entry) {
        LinearMatcher line = KEY_AND_VALUE.matcher(lines.get(entry.line() - 1));
        String prefix = FrontMatter.TAXONOMIES + ".";
        String writtenKey = entry.key().startsWith(prefix) ? entry.key().substring(prefix.length()) : entry.key();
        return line.matches() && line.group(1).contains(writtenKey);
    }

    private boolean isTable(FrontMatterValue.Entry entry) {
        return lines.get(entry.line() - 1).stripLeading().startsWith("[");
    }

    private int firstTableIndex() {
        return entries()
                .filter(this::isTable)
                .mapToInt(entry -> entry.line() - 1)
                .min()
                .orElse(lines.size());
    }

    private int openingLineIndex() {
        return (int) lines.stream().takeWhile(String::isBlank).count();
    }

    private Stream<FrontMatterValue.Entry> entries() {
        return keys().entries().stream();
    }

    private FrontMatter keys() {
        return FrontMatter.read(String.join("\n", lines) + "\n");
    }
}
