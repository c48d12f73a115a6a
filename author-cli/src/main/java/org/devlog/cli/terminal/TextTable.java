package org.devlog.cli.terminal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of cells, which it lines up in columns. */
record TextTable(List<List<String>> rows) {
    private static final int NARROWEST = 20;

    static TextTable of(List<String> heading, List<List<String>> body) {
        return new TextTable(Stream.concat(Stream.of(heading), body.stream()).toList());
    }

    /** Shortens the last two columns, the last one first, until the table fits. */
    TextTable fittedTo(int columns) {
        int[] widths = widths();
        for (int column = widths.length - 1; column >= widths.length - 2; column--) {
            int excess = IntStream.of(widths).sum() + 2 * (widths.length - 1) - columns;
            widths[column] = Math.max(Math.min(widths[column], NARROWEST), widths[column] - Math.max(0, excess));
        }
        return new TextTable(rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> cut(row.get(column), widths[column]))
                        .toList())
                .toList());
    }

    Stream<String> lines() {
        int[] widths = widths();
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> row.get(column) + " ".repeat(widths[column] - widthOf(row.get(column))))
                        .collect(Collectors.joining("  "))
                        .stripTrailing());
    }

    private int[] widths() {
        return IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> widthOf(row.get(column)))
                        .max()
                        .orElse(0))
                .toArray();
    }

    private static String cut(String text, int width) {
        String kept = text;
        while (widthOf(kept) > width) {
            kept = kept.substring(0, kept.offsetByCodePoints(kept.length(), -2)) + "…";
        }
        return kept;
    }

    /** East Asian letters and emoji take two columns. */
    private static int widthOf(String text) {
        return text.codePoints().map(letter -> letter >= 0x2E80 ? 2 : 1).sum();
    }
}
