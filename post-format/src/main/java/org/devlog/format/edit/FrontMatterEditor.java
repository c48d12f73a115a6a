package org.devlog.format.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.devlog.format.frontmatter.FrontMatter;
import org.devlog.format.frontmatter.FrontMatterKey;
import org.devlog.format.frontmatter.FrontMatterValue;
import org.jspecify.annotations.Nullable;

/** Changes single keys of a file's front matter, and leaves its dialect, its order, its comments and all else as typed. */
public final class FrontMatterEditor {
    private static final Pattern KEY_AND_VALUE =
            Pattern.compile("(\\s*(?:\"[^\"]*\"|'[^']*'|[^:=\"'{]+?)\\s*[:=])(\\s*)(.*)");
    private static final Pattern COMMENT =
            Pattern.compile("(?:\"(?:\\\\.|[^\"\\\\])*+\"|(?<![\\p{L}\\p{N}])'[^']*+'|[^\"])*?(\\s+#.*)");
    private static final Pattern BLOCK_ITEM = Pattern.compile("(\\s*-\\s+).*");
    private static final Pattern NO_VALUE = Pattern.compile("\\s*|#.*|\\[[\\w.\" -]+]+\\s*(?:#.*)?|\\[\\[.*");

    private final FrontMatterDialect dialect;
    private final String body;
    private final boolean hadNone;

    /** These are the lines of the front matter, with both of its fences. */
    private final List<String> lines;

    public FrontMatterEditor(String text) {
        int end = FrontMatter.endIn(text);
        dialect = FrontMatterDialect.of(text);
        hadNone = end == 0;
        body = text.substring(end);
        lines = new ArrayList<>(
                hadNone ? List.of("---", "---") : text.substring(0, end).lines().toList());
    }

    public String header() {
        return hadNone && lines.size() == 2
                ? ""
                : String.join("\n", lines) + (hadNone && !body.startsWith("\n") ? "\n\n" : "\n");
    }

    public Optional<FrontMatterKey> find(String name) {
        FrontMatter keys = keys();
        keys.lift("taxonomies", "tags", "categories", "series");
        return keys.peek(name);
    }

    /** Gives a value to the first of these keys that is there, or adds the first. Null removes them all. */
    public void set(List<String> names, @Nullable FrontMatterValue value) {
        if (value == null) {
            names.forEach(name -> find(name).ifPresent(key -> remove(key.entry())));
            return;
        }
        names.stream()
                .flatMap(name -> find(name).stream())
                .findFirst()
                .ifPresentOrElse(key -> replace(key.entry(), value), () -> add(names.get(0), value));
    }

    private void add(String key, FrontMatterValue value) {
        int at = lines.size() - 1;
        if (dialect == FrontMatterDialect.TOML) {
            // A key below a table's heading would belong to that table.
            at = entries()
                    .filter(entry -> !isTable(entry))
                    .mapToInt(this::end)
                    .filter(line -> line <= firstTable())
                    .max()
                    .orElse(opening() + 1);
        }
        String indent = "";
        if (dialect == FrontMatterDialect.JSON) {
            indent = lines.get(at - 1).replaceFirst("\\S.*", "");
            lines.set(at - 1, lines.get(at - 1).stripTrailing() + ",");
        }
        lines.add(at, indent + dialect.entry(key, value));
    }

    private void remove(FrontMatterValue.Entry entry) {
        int start = entry.line() - 1;
        if (isOnItsOwnLine(entry)) {
            lines.subList(start, end(entry)).clear();
            if (dialect == FrontMatterDialect.JSON && start == lines.size() - 1) {
                lines.set(start - 1, lines.get(start - 1).replaceFirst(",\\s*$", ""));
            }
        }
    }

    private void replace(FrontMatterValue.Entry entry, FrontMatterValue value) {
        List<String> old = lines.subList(entry.line() - 1, end(entry));
        Matcher first = KEY_AND_VALUE.matcher(old.get(0));
        if (!isOnItsOwnLine(entry) || !first.matches()) {
            return;
        }
        List<String> next = new ArrayList<>(blockList(old, entry, value));
        if (next.isEmpty()) {
            String written = dialect.value(value, first.group(3).matches("\\[?\\s*[\"'].*"));
            next.add(first.group(1) + (first.group(2).isEmpty() ? " " : first.group(2)) + written + ending(old));
        }
        old.clear();
        old.addAll(next);
    }

    /** Returns JSON's comma, or the comment after a value. */
    private String ending(List<String> old) {
        if (dialect == FrontMatterDialect.JSON) {
            return old.get(old.size() - 1).stripTrailing().endsWith(",") ? "," : "";
        }
        Matcher comment = COMMENT.matcher(old.get(0));
        return comment.matches() ? comment.group(1) : "";
    }

    /** Rewrites a YAML list that has one item on each line, keeping the lines of the items that stay. Any other gives no lines. */
    private List<String> blockList(List<String> old, FrontMatterValue.Entry entry, FrontMatterValue value) {
        List<String> itemLines =
                old.stream().filter(line -> BLOCK_ITEM.matcher(line).matches()).toList();
        if (!(entry.value() instanceof FrontMatterValue.Items before && value instanceof FrontMatterValue.Items after)
                || itemLines.isEmpty()
                || itemLines.size() != before.items().size()) {
            return List.of();
        }
        List<String> had =
                before.items().stream().map(item -> dialect.value(item, true)).toList();
        List<String> wanted =
                after.items().stream().map(item -> dialect.value(item, true)).toList();
        List<String> next = new ArrayList<>(old);
        IntStream.range(0, had.size())
                .filter(i -> !wanted.contains(had.get(i)))
                .forEach(i -> next.remove(itemLines.get(i)));
        String dash = BLOCK_ITEM.matcher(itemLines.get(0)).replaceFirst("$1");
        after.items().stream()
                .filter(item -> !had.contains(dialect.value(item, true)))
                .forEach(item -> next.add(dash + dialect.value(item, false)));
        return next;
    }

    /** Finds the line after an entry's last, leaving out the blank lines, comments and headings before the next entry. */
    private int end(FrontMatterValue.Entry entry) {
        Stream<FrontMatterValue.Entry> inner = entries()
                .filter(other -> dialect == FrontMatterDialect.TOML
                        ? isTable(other)
                        : other.key().equalsIgnoreCase("taxonomies") && other.line() < entry.line())
                .flatMap(other -> other.value() instanceof FrontMatterValue.Table table
                        ? table.entries().stream()
                        : Stream.empty());
        int end = Stream.concat(entries(), inner)
                .mapToInt(other -> other.line() - 1)
                .filter(line -> line >= entry.line())
                .min()
                .orElse(lines.size() - 1);
        while (end > entry.line() && NO_VALUE.matcher(lines.get(end - 1)).matches()) {
            end--;
        }
        return end;
    }

    /** A key within an inline table, or a table under its own heading, cannot be changed by replacing lines. */
    private boolean isOnItsOwnLine(FrontMatterValue.Entry entry) {
        Matcher line = KEY_AND_VALUE.matcher(lines.get(entry.line() - 1));
        return line.matches() && line.group(1).contains(entry.key().replaceFirst("^taxonomies\\.", ""));
    }

    private boolean isTable(FrontMatterValue.Entry entry) {
        return lines.get(entry.line() - 1).stripLeading().startsWith("[");
    }

    private int firstTable() {
        return entries()
                .filter(this::isTable)
                .mapToInt(entry -> entry.line() - 1)
                .min()
                .orElse(lines.size());
    }

    private int opening() {
        return (int) lines.stream().takeWhile(String::isBlank).count();
    }

    private Stream<FrontMatterValue.Entry> entries() {
        return keys().entries().stream();
    }

    private FrontMatter keys() {
        return FrontMatter.read(String.join("\n", lines) + "\n");
    }
}
