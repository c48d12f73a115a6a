package org.devlog.format.markdown.syntax;

import java.util.List;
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

/** Walks a parsed document without recursion, so that its depth cannot overflow the stack. */
public final class Nodes {
    private Nodes() {}

    /** Sees each node twice. It must not change the tree. */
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
        walk(root, node -> text.append(wordsOf(node)));
        return text.toString();
    }

    /** Returns the text that directly follows a node, or nothing. */
    public static String textAfter(Node node) {
        return node.getNext() instanceof Text text ? text.getLiteral() : "";
    }

    /** Returns the words of the node itself, without those of its children. */
    public static String wordsOf(Node node) {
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
            // A table's cells have null for their place when the parser was asked for none.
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
