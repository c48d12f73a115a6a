package org.devlog.format.markdown.render;

import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.devlog.format.markdown.syntax.Emoji;
import org.devlog.format.markdown.syntax.Nodes;

/** Turns emoji names into emoji in the text of a document, except inside a code element or a bare address. */
final class EmojiReplacer implements Nodes.Visitor {
    private int openCodeElements;

    @Override
    public void enter(Node node) {
        if (node instanceof HtmlInline tag) {
            if (tag.getLiteral().startsWith("<code")) {
                openCodeElements++;
            } else if (tag.getLiteral().startsWith("</code") && openCodeElements > 0) {
                openCodeElements--;
            }
        } else if (node instanceof Text text && openCodeElements == 0 && !isBareAddress(text)) {
            text.setLiteral(Emoji.replaceNames(text.getLiteral()));
        }
    }

    private static boolean isBareAddress(Text text) {
        return text.getParent() instanceof Link link && link.getDestination().endsWith(text.getLiteral());
    }
}
