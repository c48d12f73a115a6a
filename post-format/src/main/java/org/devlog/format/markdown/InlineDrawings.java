package org.devlog.format.markdown;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.devlog.format.markdown.syntax.Nodes;

/** Joins the tags of a drawing within a paragraph, which the parser gives one by one, into a single node. */
final class InlineDrawings {
    private static final Pattern OPENING = Pattern.compile("<svg\\s", Pattern.CASE_INSENSITIVE);

    private InlineDrawings() {}

    /** Returns the raw HTML nodes that are left afterwards. */
    static List<Node> joined(List<Node> nodes) {
        Node opening = null;
        for (Node node : nodes) {
            if (opensDrawing(node)) {
                opening = node;
            } else if (opening != null
                    && "</svg>".equalsIgnoreCase(Nodes.html(node))
                    && node.getParent().equals(opening.getParent())) {
                join(opening, node);
                opening = null;
            }
        }
        return nodes.stream().filter(node -> node.getParent() != null).toList();
    }

    /** A bare tag that words follow is being talked about. */
    private static boolean opensDrawing(Node node) {
        return node instanceof HtmlInline tag
                && (OPENING.matcher(tag.getLiteral()).lookingAt()
                        || (tag.getLiteral().equals("<svg>")
                                && Nodes.textAfter(node).isBlank()));
    }

    private static void join(Node opening, Node closing) {
        StringBuilder source = new StringBuilder(requireNonNull(Nodes.html(opening)));
        while (closing.getParent() != null) {
            Node part = opening.getNext();
            source.append(
                    Nodes.isBreak(part)
                            ? "\n"
                            : requireNonNullElseGet(Nodes.html(part), () -> Html.escape(Nodes.untrimmedText(part))));
            part.unlink();
        }
        Nodes.setHtml(opening, source.toString());
    }
}
