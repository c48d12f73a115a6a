package org.devlog.application.markdown;

import java.util.List;
import org.commonmark.node.Code;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/** Walks a parsed document without recursion, so that its depth cannot overflow the stack. */
final class Nodes {
    private Nodes() {}

    /** Sees each node twice. It must not change the tree. */
    interface Visitor {
        void enter(Node node);

        default void leave(Node node) {}
    }

    static void walk(Node root, Visitor visitor) {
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
    static String text(Node root) {
        StringBuilder text = new StringBuilder();
        walk(root, node -> {
            if (node instanceof Text words) {
                text.append(words.getLiteral());
            } else if (node instanceof Code code) {
                text.append(code.getLiteral());
            } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
                text.append(' ');
            }
        });
        return text.toString().strip();
    }

    /** Returns the line, from 1, on which a node starts. */
    static int line(Node start) {
        for (Node node = start; node != null; node = node.getParent()) {
            List<SourceSpan> spans = node.getSourceSpans();
            if (!spans.isEmpty()) {
                return spans.get(0).getLineIndex() + 1;
            }
        }
        return 1;
    }

    /** Returns the source of a raw HTML node, or null for any other. */
    static @Nullable String html(Node node) {
        if (node instanceof HtmlBlock block) {
            return block.getLiteral();
        }
        return node instanceof HtmlInline inline ? inline.getLiteral() : null;
    }
}
