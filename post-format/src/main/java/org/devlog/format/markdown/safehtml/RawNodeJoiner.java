package org.devlog.format.markdown.safehtml;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.devlog.format.markdown.syntax.Nodes;
import org.devlog.format.text.Html;

/**
 * Joins what Markdown gives as separate nodes and HTML reads as one: the tags of a drawing inside a paragraph, and the
 * HTML blocks of a comment that has a blank line in it.
 */
final class RawNodeJoiner {
    private RawNodeJoiner() {}

    /** Takes the raw HTML nodes of a document in order, and returns those that are still in the document. */
    static List<Node> joinAll(List<Node> nodes) {
        joinDrawings(nodes);
        joinComments(nodes);
        return nodes.stream().filter(node -> node.getParent() != null).toList();
    }

    private static void joinDrawings(List<Node> nodes) {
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
    }

    /** If words follow an svg tag that has no attributes, the sentence is about the tag, and there is no drawing. */
    private static boolean opensDrawing(Node node) {
        if (!(node instanceof HtmlInline tag) || !tag.getLiteral().regionMatches(true, 0, "<svg", 0, 4)) {
            return false;
        }
        char afterName = tag.getLiteral().charAt(4);
        return Character.isWhitespace(afterName)
                || (afterName == '>' && Nodes.textAfter(node).isBlank());
    }

    /** A comment that runs into a Markdown paragraph is not joined, because its end may belong to something else. */
    private static void joinComments(List<Node> nodes) {
        Node opening = null;
        for (Node node : nodes) {
            if (!(node instanceof HtmlBlock block)) {
                continue;
            }
            if (!(block.getPrevious() instanceof HtmlBlock)) {
                opening = null;
            }
            String html = block.getLiteral();
            boolean endsInComment = html.lastIndexOf("<!--") > html.lastIndexOf("-->");
            if (opening != null && html.contains("-->") && block.getParent().equals(opening.getParent())) {
                join(opening, block);
                opening = null;
            } else if (opening == null && endsInComment) {
                opening = block;
            }
        }
    }

    private static void join(Node first, Node last) {
        StringBuilder source = new StringBuilder(requireNonNull(Nodes.html(first)));
        int line = lastLineOf(first);
        while (last.getParent() != null) {
            Node part = first.getNext();
            if (part instanceof HtmlBlock) {
                source.append("\n".repeat(Math.max(1, Nodes.line(part) - line)));
                line = lastLineOf(part);
            }
            source.append(sourceOf(part));
            part.unlink();
        }
        Nodes.setHtml(first, source.toString());
    }

    private static int lastLineOf(Node node) {
        return Nodes.line(node) + node.getSourceSpans().size() - 1;
    }

    private static String sourceOf(Node node) {
        if (Nodes.isBreak(node)) {
            return "\n";
        }
        String html = Nodes.html(node);
        return html != null ? html : Html.escape(Nodes.untrimmedText(node));
    }
}
