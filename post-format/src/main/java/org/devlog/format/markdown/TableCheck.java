package org.devlog.format.markdown;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Node;
import org.devlog.format.markdown.syntax.Nodes;

/** Notes the rows of a table that have more cells than its header. The parser drops those cells, as GitHub does. */
final class TableCheck {
    private static final Pattern PIPE = Pattern.compile("(?<!\\\\)\\|");

    private TableCheck() {}

    static void check(Node document, String markdown, Notices notices) {
        Map<Integer, Integer> cellsByLine = new HashMap<>();
        Nodes.walk(document, node -> {
            if (node instanceof TableRow && !node.getSourceSpans().isEmpty()) {
                cellsByLine.put(
                        Nodes.line(node), (int) Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
                                .count());
            }
        });
        Iterator<String> lines = (cellsByLine.isEmpty() ? "" : markdown).lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            if (cellsByLine.containsKey(number) && cellsIn(line) > cellsByLine.get(number)) {
                notices.add(
                        number,
                        "This row has more cells than the table's header, and the last were left out. Write a pipe in a cell as \\|.");
            }
        }
    }

    /** Empty cells at the end are no loss. */
    private static int cellsIn(String line) {
        String[] cells = PIPE.split(line.replaceFirst("^[>\\s]*+\\|?", ""), -1);
        int count = cells.length;
        while (count > 0 && cells[count - 1].isBlank()) {
            count--;
        }
        return count;
    }
}
