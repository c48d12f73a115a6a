package org.devlog.format.markdown.safehtml;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.devlog.format.markdown.syntax.Nodes;
import org.devlog.format.text.Html;

/** Joins the tags of an SVG element inside a paragraph into one node. The parser gives them as separate nodes. */
final class SvgTagJoiner {
    /** Matches the start of an svg tag that has attributes, such as {@code <svg width="1">}. */
    private static final Pattern OPENING = Pattern.compile("<svg\\s", Pattern.CASE_INSENSITIVE);

    private SvgTagJoiner() {}

    /** Joins each SVG element among these raw HTML nodes, and returns the nodes that are still in the document. */
    static List<Node> joinAll(List<Node> nodes) {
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

    /** If words follow an svg tag that has no attributes, the sentence is about the tag, and there is no drawing. */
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
            source.append(sourceOf(part));
            part.unlink();
        }
        Nodes.setHtml(opening, source.toString());
    }

    private static String sourceOf(Node node) {
        if (Nodes.isBreak(node)) {
            return "\n";
        }
        String html = Nodes.html(node);
        return html != null ? html : Html.escape(Nodes.untrimmedText(node));
    }
}
