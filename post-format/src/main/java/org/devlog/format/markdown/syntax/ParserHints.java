package org.devlog.format.markdown.syntax;

import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.devlog.format.text.Markers;
import org.jspecify.annotations.Nullable;

/**
 * A parser hint is a private character that is put into the Markdown source where CommonMark's rules would lose or
 * damage text. It makes the parser read the next characters differently. {@link CjkEmphasis} and {@link UnclosedBlocks}
 * add hints, and this class removes them from the parsed document.
 */
final class ParserHints {
    static final String HINT = String.valueOf(Markers.PARSER_HINT);

    private ParserHints() {}

    static String strip(String text) {
        return text.replace(HINT, "");
    }

    /** Removes the hints from one node. Formulas are not handled here, because they remove their own hints. */
    static void removeFrom(Node node) {
        String html = Nodes.html(node);
        if (html != null) {
            Nodes.setHtml(node, strip(html));
        } else if (node instanceof Text text) {
            text.setLiteral(strip(text.getLiteral()));
        } else if (node instanceof Code code) {
            code.setLiteral(strip(code.getLiteral()));
        } else if (node instanceof FencedCodeBlock code) {
            code.setLiteral(strip(code.getLiteral()));
            code.setInfo(strip(code.getInfo()));
        } else if (node instanceof IndentedCodeBlock code) {
            code.setLiteral(strip(code.getLiteral()));
        } else if (node instanceof Link link) {
            link.setDestination(strip(link.getDestination()));
            link.setTitle(stripTitle(link.getTitle()));
        } else if (node instanceof Image image) {
            image.setDestination(strip(image.getDestination()));
            image.setTitle(stripTitle(image.getTitle()));
        }
    }

    private static @Nullable String stripTitle(@Nullable String title) {
        return title == null ? null : strip(title);
    }
}
