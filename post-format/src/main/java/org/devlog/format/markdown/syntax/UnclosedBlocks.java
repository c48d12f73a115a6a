package org.devlog.format.markdown.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;

/**
 * Repairs blocks that are opened and never closed. For example, a sentence that starts with {@code <script>} opens an
 * HTML block, which then takes in the whole rest of the post. A parser hint before it makes it a paragraph.
 */
final class UnclosedBlocks {
    /**
     * Matches a tag that opens a block which only its closing tag ends, such as {@code <script}. The group is its name.
     */
    private static final Pattern NEEDS_CLOSING_TAG =
            Pattern.compile("\\s*+<(script|style|textarea|svg)\\b", Pattern.CASE_INSENSITIVE);

    private UnclosedBlocks() {}

    static List<Node> find(Node document) {
        List<Node> blocks = new ArrayList<>();
        Nodes.walk(document, node -> {
            if (isUnclosed(node)) {
                blocks.add(node);
            }
        });
        return blocks;
    }

    /** Puts a hint before each of these blocks, so that the next parse reads them as paragraphs. */
    static String addHints(String markdown, List<Node> blocks) {
        StringBuilder result = new StringBuilder();
        int copiedUpTo = 0;
        for (Node block : blocks) {
            List<SourceSpan> spans = block.getSourceSpans();
            int position = spans.isEmpty() ? copiedUpTo : spans.get(0).getInputIndex();
            boolean alreadyHasHint = position == copiedUpTo && copiedUpTo > 0;
            if (!alreadyHasHint) {
                result.append(markdown, copiedUpTo, position).append(ParserHints.HINT);
                copiedUpTo = position;
            }
        }
        return result.append(markdown, copiedUpTo, markdown.length()).toString();
    }

    private static boolean isUnclosed(Node node) {
        if (!(node instanceof HtmlBlock block)) {
            return node instanceof FormulaBlock formula && !formula.isClosed();
        }
        String html = block.getLiteral().stripLeading().toLowerCase(Locale.ROOT);
        Matcher tag = NEEDS_CLOSING_TAG.matcher(html);
        if (tag.lookingAt()) {
            return lacksOwnClosingTag(html, tag.group(1));
        }
        return (html.startsWith("<!--") && !html.contains("-->")) || (html.startsWith("<?") && !html.contains("?>"));
    }

    /** After a sentence about {@code <script>}, the closing tag is missing, or it belongs to a later example. */
    private static boolean lacksOwnClosingTag(String html, String element) {
        int end = html.indexOf("</" + element);
        if (end < 0) {
            return true;
        }
        String inside = html.substring(1, end);
        boolean opensAgain = !element.equals("svg") && inside.contains("\n\n") && inside.contains("<" + element);
        return opensAgain || inside.contains("\n```") || inside.contains("\n~~~");
    }
}
