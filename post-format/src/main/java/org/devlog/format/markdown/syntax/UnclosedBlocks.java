package org.devlog.format.markdown.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;

/**
 * Repairs blocks that are opened and never closed. For example, a sentence that starts with {@code <script>} opens an
 * HTML block, which then takes in the whole rest of the post. A parser hint before it makes it a paragraph. A
 * formula that shares a line with other text is made part of a paragraph in the same way.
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

    /** Puts hints into these blocks, so that the next parse reads them as paragraphs. */
    static String addHints(String markdown, List<Node> blocks) {
        SortedSet<Integer> positions = new TreeSet<>();
        blocks.forEach(block -> positions.addAll(hintPositions(markdown, block)));
        StringBuilder result = new StringBuilder();
        int copiedUpTo = 0;
        for (int position : positions) {
            result.append(markdown, copiedUpTo, position).append(ParserHints.HINT);
            copiedUpTo = position;
        }
        return result.append(markdown, copiedUpTo, markdown.length()).toString();
    }

    private static List<Integer> hintPositions(String markdown, Node block) {
        List<Integer> lineStarts =
                block.getSourceSpans().stream().map(SourceSpan::getInputIndex).toList();
        if (lineStarts.isEmpty()) {
            return List.of();
        }
        if (block instanceof FormulaBlock formula && formula.fitsInParagraph()) {
            // No line of the formula may start a list or a heading.
            return lineStarts;
        }
        if (block instanceof FormulaBlock formula && formula.continuesParagraph()) {
            // The dollar signs in the paragraph above opened no formula after all. A hint after them says so.
            return List.of(markdown.lastIndexOf("$$", lineStarts.get(0)) + 2);
        }
        return List.of(lineStarts.get(0));
    }

    private static boolean isUnclosed(Node node) {
        if (!(node instanceof HtmlBlock block)) {
            return node instanceof FormulaBlock formula && !formula.standsAlone();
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
