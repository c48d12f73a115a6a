package org.devlog.format.markdown.syntax;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/** Helpers for the nodes of a parsed document. None uses recursion, so a deep document cannot overflow the stack. */
public final class Nodes {
    private Nodes() {}

    /** Sees each node twice: before its children and after them. It must not add, move or remove nodes. */
    public interface Visitor {
        void enter(Node node);

        default void leave(Node node) {}
    }

    public static void walk(Node root, Visitor visitor) {
        Node node = root;
        while (node != null) {
            visitor.enter(node);
            Node child = node.getFirstChild();
            node = child != null ? child : leaveUntilNext(node, root, visitor);
        }
    }

    private static @Nullable Node leaveUntilNext(Node start, Node root, Visitor visitor) {
        for (Node node = start; ; node = node.getParent()) {
            visitor.leave(node);
            if (node.equals(root)) {
                return null;
            }
            if (node.getNext() != null) {
                return node.getNext();
            }
        }
    }

    /** Returns the words under a node, on one line. */
    public static String text(Node root) {
        return untrimmedText(root).strip();
    }

    public static String untrimmedText(Node root) {
        StringBuilder text = new StringBuilder();
        walk(root, node -> text.append(ownText(node)));
        return text.toString();
    }

    /** Returns the text that directly precedes a node, or the empty string. */
    public static String textBefore(Node node) {
        return node.getPrevious() instanceof Text text ? text.getLiteral() : "";
    }

    /** Returns the text that directly follows a node, or the empty string. */
    public static String textAfter(Node node) {
        return node.getNext() instanceof Text text ? text.getLiteral() : "";
    }

    /** Returns the words of the node itself, without those of its children. */
    public static String ownText(Node node) {
        if (node instanceof Text words) {
            return words.getLiteral();
        } else if (node instanceof Code code) {
            return code.getLiteral();
        } else if (node instanceof FencedCodeBlock code) {
            return code.getLiteral();
        } else if (node instanceof IndentedCodeBlock code) {
            return code.getLiteral();
        } else if (node instanceof Formula formula) {
            return formula.source();
        } else if (node instanceof FormulaBlock formula) {
            return formula.source();
        }
        return isBreak(node) ? " " : "";
    }

    public static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }

    public static boolean isBreak(Node node) {
        return node instanceof SoftLineBreak || node instanceof HardLineBreak;
    }

    static void moveChildren(Node from, Node to) {
        while (from.getFirstChild() != null) {
            to.appendChild(from.getFirstChild());
        }
    }

    public static void setHtml(Node node, String html) {
        if (node instanceof HtmlBlock block) {
            block.setLiteral(html);
        } else if (node instanceof HtmlInline inline) {
            inline.setLiteral(html);
        }
    }

    /** Returns the line, from 1, on which a node starts. */
    public static int line(Node start) {
        for (Node node = start; node != null; node = node.getParent()) {
            List<SourceSpan> spans = node.getSourceSpans();
            // When the parser keeps no positions, a table cell still has a list of spans, which holds null.
            if (!spans.isEmpty() && spans.get(0) != null) {
                return spans.get(0).getLineIndex() + 1;
            }
        }
        return 1;
    }

    /** Returns the source of a raw HTML node, or null for any other. */
    public static @Nullable String html(Node node) {
        if (node instanceof HtmlBlock block) {
            return block.getLiteral();
        }
        return node instanceof HtmlInline inline ? inline.getLiteral() : null;
    }
}
