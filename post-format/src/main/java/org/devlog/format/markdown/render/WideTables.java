package org.devlog.format.markdown.render;

import java.util.Map;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Node;
import org.devlog.format.markdown.syntax.Nodes;

/**
 * Gives a class to the tables that would be squeezed on a phone, and to the cells that would be broken over two lines.
 * The stylesheet then gives them more room. CSS alone cannot tell how much text a table holds.
 */
final class WideTables {
    private static final int MIN_COLUMNS = 3;
    private static final int MIN_CHARS_IN_A_ROW = 45;

    /** Matches a date or a short name that a browser would break at a hyphen, such as {@code 2024-02-08}. */
    private static final Pattern HYPHENATED_VALUE = Pattern.compile("(?=.+-.)[\\w.-]{3,20}");

    private WideTables() {}

    static void mark(Node node, Map<String, String> attributes) {
        if (node instanceof TableBlock
                && Nodes.children(node).flatMap(Nodes::children).anyMatch(WideTables::isWide)) {
            attributes.put("class", "wide");
        } else if (node instanceof TableCell
                && HYPHENATED_VALUE.matcher(Nodes.text(node)).matches()) {
            attributes.put("class", "unbroken");
        }
    }

    private static boolean isWide(Node row) {
        return row instanceof TableRow
                && Nodes.children(row).count() >= MIN_COLUMNS
                && Nodes.untrimmedText(row).length() >= MIN_CHARS_IN_A_ROW;
    }
}
