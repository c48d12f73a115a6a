package org.devlog.format.text;

import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.format.Warning;

/**
 * Maps line numbers in a translated text to line numbers in the author's file, so that a warning names the line that
 * the author sees. A command makes such a text when it translates a generator's syntax. The map's text form, such as
 * {@code 2:3,9:7}, is part of the stored format.
 */
public record LineMap(List<Run> runs) {
    /** The map for a text that is the file itself. */
    public static final LineMap IDENTITY = new LineMap(List.of());

    /** The catalog holds the map of each post in memory. After this many runs, line numbers are only approximate. */
    private static final int MAX_RUNS = 300;

    /** Matches one run, such as {@code 9:7}. */
    private static final Pattern RUN = Pattern.compile("(\\d{1,7}):(\\d{1,7})");

    /** Line {@code inText} of the text is line {@code inFile} of the file, and the lines after them go on in step. */
    public record Run(int inText, int inFile) {}

    public static LineMap parse(String encoded) {
        return new LineMap(RUN.matcher(encoded)
                .results()
                .limit(MAX_RUNS)
                .map(run -> new Run(Integer.parseInt(run.group(1)), Integer.parseInt(run.group(2))))
                .toList());
    }

    /**
     * Makes the map by comparing the body of a text with the body of its file.
     *
     * @param headerLines for each line of the text's front matter, its line in the file
     * @param firstLineInFile the line of the file on which its body starts
     */
    public static LineMap between(List<Integer> headerLines, String textBody, String fileBody, int firstLineInFile) {
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < headerLines.size(); i++) {
            addIfShifted(runs, i + 1, headerLines.get(i));
        }
        int firstLineInText = headerLines.size() + 1;
        runs.add(new Run(firstLineInText, firstLineInFile));
        Patch<String> diff =
                LineDiff.patch(textBody.lines().toList(), fileBody.lines().toList());
        for (AbstractDelta<String> change : diff.getDeltas()) {
            addIfShifted(
                    runs, firstLineInText + endOf(change.getSource()), firstLineInFile + endOf(change.getTarget()));
        }
        return new LineMap(runs.stream().limit(MAX_RUNS).toList());
    }

    /**
     * Returns the file's line for a line of the text. Line 0 means "no single line", and stays 0. If one line of the
     * file became several lines of the text, each of them maps to that line.
     */
    public int inFile(int line) {
        int next = 0;
        while (next < runs.size() && runs.get(next).inText() <= line) {
            next++;
        }
        if (next == 0) {
            return line;
        }
        Run run = runs.get(next - 1);
        int found = run.inFile() + line - run.inText();
        if (next == runs.size() || runs.get(next).inFile() < run.inFile()) {
            return found;
        }
        int lastLineOfRun = Math.max(run.inFile(), runs.get(next).inFile() - 1);
        return Math.min(found, lastLineOfRun);
    }

    public Warning inFile(Warning warning) {
        return new Warning(inFile(warning.line()), warning.message());
    }

    /** Returns the text form that {@link #parse} reads. */
    public String encoded() {
        return runs.stream().map(run -> run.inText() + ":" + run.inFile()).collect(Collectors.joining(","));
    }

    private static int endOf(Chunk<String> lines) {
        return lines.getPosition() + lines.size();
    }

    /** Adds a run, unless the last run already maps these two lines to each other. */
    private static void addIfShifted(List<Run> runs, int inText, int inFile) {
        Run last = runs.isEmpty() ? new Run(1, 1) : runs.get(runs.size() - 1);
        if (inFile - inText != last.inFile() - last.inText()) {
            runs.add(new Run(inText, inFile));
        }
    }
}
