package org.devlog.cli.terminal;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Results go to standard output, and all else to standard error. Colour and the progress bar are for terminals only. */
public final class Terminal {
    /** Matches a character that steers a terminal or the direction of text, such as ESC. Tabs and line ends may stay. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n\\t]]");

    private static final int BAR_WIDTH = 30;

    private final BufferedReader in;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private final boolean coloured;
    private boolean inputRedirected;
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

    /** Says that standard input is a file or a pipe, so that nobody is there to answer a question. */
    public void setInputRedirected(boolean inputRedirected) {
        this.inputRedirected = inputRedirected;
    }

    public boolean canAsk() {
        return interactive && !inputRedirected;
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

    /** Asks a question to which only "y" and "yes" agree. */
    public boolean confirm(String question) throws IOException {
        String answer = ask(question + " [y/N] ");
        return answer.equals("y") || answer.equals("yes");
    }

    /** Prints a result to standard output. */
    public void say(String text) {
        say(Colour.PLAIN, "", text);
    }

    public void say(Colour colour, String label, String text) {
        print(out, colour, label, text);
    }

    /** Prints a remark to standard error. */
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

    /** Prints a table, or the note {@code ifEmpty} if it has no rows. */
    public void table(String ifEmpty, List<String> heading, List<List<String>> body) {
        show(ifEmpty, TextTable.of(heading, body));
    }

    /** Prints a table like {@link #table}, and shortens its cells to fit the screen. */
    public void fittedTable(String ifEmpty, List<String> heading, List<List<String>> body) {
        show(ifEmpty, TextTable.of(heading, body).fittedTo(columns));
    }

    private void show(String ifEmpty, TextTable table) {
        if (table.rows().size() == 1) {
            note(ifEmpty);
        } else {
            table.lines().forEach(this::say);
        }
    }

    public void progress(int done, int total) {
        if (interactive && total > 1) {
            int filled = BAR_WIDTH * done / total;
            err.print("\r[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + done + "/" + total);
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
