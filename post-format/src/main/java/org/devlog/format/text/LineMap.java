package org.devlog.format.text;

import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.devlog.format.Warning;

/**
 * Leads from the lines of a text that a command made from a file back to the lines of that file, so that a warning names
 * the line which the author sees. Its spelling, such as {@code 2:3,9:7}, is part of the stored format.
 */
public record LineMap(List<Run> runs) {
    public static final LineMap SAME = new LineMap(List.of());

    /** The catalog holds each post's map in memory. Past this many runs, lines are merely near the right ones. */
    private static final int MOST_RUNS = 300;

    private static final Pattern RUN = Pattern.compile("(\\d{1,7}):(\\d{1,7})");

    /** From this line of the text on, lines follow those of the file from that one. */
    public record Run(int inText, int inFile) {}

    public static LineMap parse(String spelled) {
        return new LineMap(RUN.matcher(spelled)
                .results()
                .limit(MOST_RUNS)
                .map(run -> new Run(Integer.parseInt(run.group(1)), Integer.parseInt(run.group(2))))
                .toList());
    }

    /**
     * Lines up a text's body with its file's.
     *
     * @param header the file's line for each line of the text's front matter
     * @param firstLine the line of the file on which its body starts
     */
    public static LineMap between(List<Integer> header, String textBody, String fileBody, int firstLine) {
        List<Run> runs = new ArrayList<>();
        IntStream.range(0, header.size()).forEach(i -> add(runs, i + 1, header.get(i)));
        int start = header.size() + 1;
        runs.add(new Run(start, firstLine));
        for (AbstractDelta<String> change : LineDiff.patch(
                        textBody.lines().toList(), fileBody.lines().toList())
                .getDeltas()) {
            add(
                    runs,
                    start
                            + change.getSource().getPosition()
                            + change.getSource().size(),
                    firstLine
                            + change.getTarget().getPosition()
                            + change.getTarget().size());
        }
        return new LineMap(runs.stream().limit(MOST_RUNS).toList());
    }

    /** Line 0 means no one line, and stays 0. Where one line of the file became several, each of them leads to it. */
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
        return next < runs.size() && runs.get(next).inFile() >= run.inFile()
                ? Math.max(run.inFile(), Math.min(found, runs.get(next).inFile() - 1))
                : found;
    }

    public Warning inFile(Warning warning) {
        return new Warning(inFile(warning.line()), warning.message());
    }

    public String spelled() {
        return runs.stream().map(run -> run.inText() + ":" + run.inFile()).collect(Collectors.joining(","));
    }

    private static void add(List<Run> runs, int inText, int inFile) {
        Run last = runs.isEmpty() ? new Run(1, 1) : runs.get(runs.size() - 1);
        if (inFile - inText != last.inFile() - last.inText()) {
            runs.add(new Run(inText, inFile));
        }
    }
}
