package org.devlog.format.markdown.outline;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Node;
import org.devlog.format.markdown.safehtml.Notices;
import org.devlog.format.markdown.syntax.Nodes;

/** Reports the rows of a table that have more cells than its header. The parser drops those cells, as GitHub does. */
public final class TableCheck {
    /** Matches a {@code |} that has no backslash before it. */
    private static final Pattern PIPE = Pattern.compile("(?<!\\\\)\\|");

    /** Matches what comes before the first cell of a row, such as {@code > |} in a quotation. */
    private static final Pattern ROW_START = Pattern.compile("^[>\\s]*+\\|?");

    private TableCheck() {}

    public static void check(Node document, String markdown, Notices notices) {
        Map<Integer, Integer> cellsByLine = new HashMap<>();
        Nodes.walk(document, node -> {
            if (node instanceof TableRow && !node.getSourceSpans().isEmpty()) {
                cellsByLine.put(Nodes.line(node), (int) Nodes.children(node).count());
            }
        });
        if (cellsByLine.isEmpty()) {
            return;
        }
        Iterator<String> lines = markdown.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            if (cellsByLine.containsKey(number) && cellsIn(line) > cellsByLine.get(number)) {
                notices.add(
                        number,
                        "This row has more cells than the table's header, so the extra cells were left out."
                                + " Write a pipe in a cell as \\|.");
            }
        }
    }

    /** Empty cells at the end of a row are not counted, because nothing is lost when they are dropped. */
    private static int cellsIn(String line) {
        String[] cells = PIPE.split(ROW_START.matcher(line).replaceFirst(""), -1);
        int count = cells.length;
        while (count > 0 && cells[count - 1].isBlank()) {
            count--;
        }
        return count;
    }
}
