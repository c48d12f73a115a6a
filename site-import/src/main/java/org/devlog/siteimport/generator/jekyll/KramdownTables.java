package org.devlog.siteimport.generator.jekyll;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.devlog.siteimport.syntax.markdown.Prose;

/**
 * Rewrites Kramdown's tables in the one form that our Markdown reads. Kramdown needs no header, allows a rule above,
 * between and below the rows, lets rows differ in width, and does not end a cell at a bar inside code.
 */
final class KramdownTables {
    /** Each row is filled up to the widest. A wider table is left as it is, so that the text cannot grow much. */
    private static final int MAX_COLUMNS = 50;

    /** Matches a rule, such as "|---+:--:|" or "|===|". */
    private static final Pattern RULE = Pattern.compile("[+|: \\t]*+[-=][-=+|: \\t]*+");

    /** Matches one column of a rule, such as ":--:". */
    private static final Pattern ALIGNMENT = Pattern.compile(":?-++:?");

    /** Matches a "|" that has no backslash before it. */
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");

    /** Matches the start of a line that begins another block, such as "- a", "> a" or {@code <td>}. */
    private static final Pattern OTHER_BLOCK = Pattern.compile("[-*+] |\\d{1,9}\\. |[<>#]");

    private final Prose prose;
    private final List<List<String>> rows = new ArrayList<>();
    private List<String> alignments = List.of();

    private KramdownTables(Prose prose) {
        this.prose = prose;
    }

    static void rewrite(Prose prose) {
        prose.rewrite(text -> text.contains("|") ? rewriteBlocks(text, prose) : text);
    }

    /** A table lies between blank lines, or lines of attributes. */
    private static String rewriteBlocks(String text, Prose prose) {
        List<String> result = new ArrayList<>();
        List<String> block = new ArrayList<>();
        for (String line : (text + "\n").split("\n", -1)) {
            if (line.isBlank() || line.stripLeading().startsWith("{:")) {
                result.addAll(isTable(block) ? new KramdownTables(prose).rewritten(block) : block);
                result.add(line);
                block.clear();
            } else {
                block.add(line);
            }
        }
        return String.join("\n", result.subList(0, result.size() - 1));
    }

    /** Kramdown also makes a table of a sentence that happens to have a bar. No author wants that. */
    private static boolean isTable(List<String> lines) {
        if (lines.isEmpty() || !lines.stream().allMatch(BAR.asPredicate())) {
            return false;
        }
        if (lines.get(0).stripLeading().startsWith("|")) {
            return true;
        }
        return lines.stream().anyMatch(RULE.asMatchPredicate())
                && !OTHER_BLOCK.matcher(lines.get(0).stripLeading()).lookingAt();
    }

    private List<String> rewritten(List<String> lines) {
        lines.forEach(this::read);
        int columns = rows.stream().mapToInt(List::size).max().orElse(0);
        if (columns == 0 || columns > MAX_COLUMNS || isInOurForm(lines, columns)) {
            return lines;
        }
        if (alignments.isEmpty()) {
            rows.add(0, List.of());
        }
        String first = lines.get(0);
        String indent = first.substring(0, first.length() - first.stripLeading().length());
        List<String> table = new ArrayList<>();
        rows.forEach(row -> table.add(indent + lineOf(row, columns, "")));
        table.add(1, indent + lineOf(alignments, columns, "---"));
        return table;
    }

    /** The first rule below a row ends the header. */
    private void read(String line) {
        if (!RULE.matcher(line).matches()) {
            rows.add(cellsOf(line));
        } else if (!rows.isEmpty() && alignments.isEmpty()) {
            alignments =
                    ALIGNMENT.matcher(line).results().map(MatchResult::group).toList();
        }
    }

    private boolean isInOurForm(List<String> lines, int columns) {
        return lines.size() == rows.size() + 1
                && rows.get(0).size() == columns
                && alignments.size() == columns
                && cellsOf(lines.get(1)).equals(alignments)
                && lines.stream().allMatch(line -> barsIn(line) == barsIn(prose.restored(line)));
    }

    private static long barsIn(String line) {
        return BAR.matcher(line).results().count();
    }

    private static List<String> cellsOf(String line) {
        String row = line.strip();
        List<String> cells = List.of(BAR.split(row, -1));
        int end = cells.get(cells.size() - 1).isEmpty() ? cells.size() - 1 : cells.size();
        return cells.subList(row.startsWith("|") ? 1 : 0, end).stream()
                .map(String::strip)
                .toList();
    }

    private String lineOf(List<String> cells, int columns, String filler) {
        List<String> all = new ArrayList<>();
        for (String cell : cells.subList(0, Math.min(columns, cells.size()))) {
            String typed = prose.restored(cell);
            all.add(
                    barsIn(typed) == 0
                            ? cell
                            : prose.setAside(BAR.matcher(typed).replaceAll("\\\\|")));
        }
        all.addAll(Collections.nCopies(columns - all.size(), filler));
        return "| " + String.join(" | ", all) + " |";
    }
}
