package org.devlog.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Results go to standard output, and all else to standard error. Colour and the progress bar are for terminals only. */
public final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n\\t]]");
    private static final int NARROWEST = 20;
    private static final int BAR = 30;

    private final BufferedReader in;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private final boolean coloured;
    private boolean barShown;
    private int columns = Integer.MAX_VALUE;

    /** ANSI's codes. */
    public enum Colour {
        PLAIN(0),
        RED(31),
        GREEN(32),
        YELLOW(33);

        private final int code;

        Colour(int code) {
            this.code = code;
        }
    }

    public Terminal(Reader in, PrintWriter out, PrintWriter err, boolean interactive, boolean coloured) {
        this.in = new BufferedReader(in);
        this.out = out;
        this.err = err;
        this.interactive = interactive;
        this.coloured = coloured;
    }

    /** Reads a line of standard input, which is empty at its end. */
    public String readLine() throws IOException {
        return requireNonNullElse(in.readLine(), "");
    }

    public boolean isInteractive() {
        return interactive;
    }

    /** Returns the answer in lower case. It is empty when there is nobody to give one. */
    public String ask(String question) throws IOException {
        err.print(safe(question));
        err.flush();
        String answer = readLine().strip().toLowerCase(Locale.ROOT);
        if (!interactive) {
            note("");
        }
        return answer;
    }

    public void say(String text) {
        say(Colour.PLAIN, "", text);
    }

    public void say(Colour colour, String label, String text) {
        print(out, colour, label, text);
    }

    public void note(String text) {
        print(err, Colour.PLAIN, "", text);
    }

    public void warn(String text) {
        print(err, Colour.YELLOW, "warning: ", text);
    }

    public void fail(String text) {
        print(err, Colour.RED, "error: ", text);
    }

    /** Says how wide the screen is. */
    public void setColumns(int columns) {
        this.columns = columns;
    }

    /** Prints a table whose last two columns are shortened, the last one first, until it fits the screen. */
    public void fittedTable(String ifEmpty, List<String> heading, List<List<String>> body) {
        int[] widths = widths(Stream.concat(Stream.of(heading), body.stream()).toList());
        for (int column = widths.length - 1; column >= widths.length - 2; column--) {
            int over = IntStream.of(widths).sum() + 2 * (widths.length - 1) - columns;
            widths[column] = Math.max(Math.min(widths[column], NARROWEST), widths[column] - Math.max(0, over));
        }
        table(
                ifEmpty,
                heading,
                body.stream()
                        .map(row -> IntStream.range(0, widths.length)
                                .mapToObj(column -> cut(row.get(column), widths[column]))
                                .toList())
                        .toList());
    }

    private static String cut(String text, int width) {
        String kept = text;
        while (widthOf(kept) > width) {
            kept = kept.substring(0, kept.offsetByCodePoints(kept.length(), -2)) + "…";
        }
        return kept;
    }

    private static int[] widths(List<List<String>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> widthOf(row.get(column)))
                        .max()
                        .orElse(0))
                .toArray();
    }

    /** East Asian letters and emoji take two columns. */
    private static int widthOf(String text) {
        return text.codePoints().map(letter -> letter >= 0x2E80 ? 2 : 1).sum();
    }

    /** Lines up the columns, or says {@code ifEmpty}. */
    public void table(String ifEmpty, List<String> heading, List<List<String>> body) {
        if (body.isEmpty()) {
            note(ifEmpty);
            return;
        }
        List<List<String>> rows =
                Stream.concat(Stream.of(heading), body.stream()).toList();
        int[] widths = widths(rows);
        for (List<String> row : rows) {
            say(IntStream.range(0, row.size())
                    .mapToObj(column -> row.get(column) + " ".repeat(widths[column] - widthOf(row.get(column))))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
    }

    public void progress(int done, int total) {
        if (interactive && total > 1) {
            int filled = BAR * done / total;
            err.print("\r[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + done + "/" + total);
            err.flush();
            barShown = true;
        }
    }

    /** A title or a file's name cannot move the cursor or change the colours: control characters are replaced. */
    private void print(PrintWriter to, Colour colour, String label, String text) {
        if (barShown) {
            err.print("\r\u001b[K");
            err.flush();
            barShown = false;
        }
        String safe = safe(label);
        to.println((coloured && colour != Colour.PLAIN ? "\u001b[" + colour.code + "m" + safe + "\u001b[0m" : safe)
                + safe(text));
        to.flush();
    }

    private static String safe(String text) {
        return CONTROL.matcher(text).replaceAll("\ufffd");
    }
}
