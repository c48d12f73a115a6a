package org.devlog.format.markdown;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Node;
import org.devlog.format.markdown.syntax.Nodes;

/** Marks the tables that a phone's width would squeeze, and the cells that it would break, so that the stylesheet gives them more room. CSS cannot tell how much text a table holds. */
final class WideTables {
    private static final int FEWEST_COLUMNS = 3;
    private static final int FEWEST_CHARS_IN_A_ROW = 45;

    /** A date or a short name, which a browser would break at a hyphen. */
    private static final Pattern HYPHENATED_VALUE = Pattern.compile("(?=.+-.)[\\w.-]{3,20}");

    private WideTables() {}

    static void mark(Node node, Map<String, String> attributes) {
        if (node instanceof TableBlock
                && children(node).flatMap(WideTables::children).anyMatch(WideTables::isWide)) {
            attributes.put("class", "wide");
        } else if (node instanceof TableCell
                && HYPHENATED_VALUE.matcher(Nodes.text(node)).matches()) {
            attributes.put("class", "unbroken");
        }
    }

    private static boolean isWide(Node row) {
        return row instanceof TableRow
                && children(row).count() >= FEWEST_COLUMNS
                && Nodes.untrimmedText(row).length() >= FEWEST_CHARS_IN_A_ROW;
    }

    private static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }
}
