package org.devlog.format.frontmatter;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads TOML into the same values as YAML. */
final class TomlReader {
    /** Matches a number at the end of a value, such as the {@code 1.10} in {@code [1.10, 2]}. */
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.+-])[+-]?\\d[\\w.+-]*+(?=\\s*+(?:[,\\]}#]|$))");

    private final List<String> lines;
    private final int firstLine;

    private TomlReader(String toml, int firstLine) {
        this.lines = toml.lines().toList();
        this.firstLine = firstLine;
    }

    static FrontMatterValue.Table read(String toml, int firstLine) {
        TomlParseResult result = Toml.parse(toml);
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            throw new Failure.Unreadable(
                    firstLine + error.position().line() - 1,
                    "The TOML front matter is broken: "
                            + Text.shorten(Text.oneLine(String.valueOf(error.getMessage())), 200) + ".");
        }
        return new TomlReader(toml, firstLine).table(result, 0);
    }

    private FrontMatterValue.Table table(TomlTable table, int depth) {
        List<FrontMatterValue.Entry> entries = new ArrayList<>();
        for (Map.Entry<String, Object> entry : table.entrySet()) {
            TomlPosition position =
                    requireNonNullElse(table.inputPositionOf(List.of(entry.getKey())), TomlPosition.positionAt(1, 1));
            entries.add(new FrontMatterValue.Entry(
                    entry.getKey(), value(entry.getValue(), position, depth + 1), firstLine + position.line() - 1));
        }
        return new FrontMatterValue.Table(entries);
    }

    private FrontMatterValue value(Object value, TomlPosition position, int depth) {
        if (depth > FrontMatterValue.MAX_DEPTH) {
            throw new Failure.Unreadable(
                    firstLine + position.line() - 1,
                    "The TOML front matter is nested deeper than the limit of " + FrontMatterValue.MAX_DEPTH
                            + " levels.");
        }
        if (value instanceof TomlTable table) {
            return table(table, depth);
        }
        if (value instanceof TomlArray array) {
            return new FrontMatterValue.Items(IntStream.range(0, array.size())
                    .mapToObj(
                            i -> value(array.get(i), requireNonNullElse(array.inputPositionOf(i), position), depth + 1))
                    .toList());
        }
        String text = value instanceof Double ? asTyped(value, position) : value.toString();
        return new FrontMatterValue.Scalar(text, !(value instanceof String));
    }

    /** Reads a number as it was typed, because the parser turns version 1.10 into 1.1. */
    private String asTyped(Object number, TomlPosition position) {
        String line = position.line() <= lines.size() ? lines.get(position.line() - 1) : "";
        Matcher typed = NUMBER.matcher(line);
        return typed.find(Math.min(line.length(), position.column() - 1)) ? typed.group() : number.toString();
    }
}
