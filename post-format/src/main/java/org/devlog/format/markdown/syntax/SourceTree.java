package org.devlog.format.markdown.syntax;

import java.util.List;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Document;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/**
 * Parses Markdown for code that rewrites the text itself. Each node knows exactly where it lies in the text. {@link
 * MarkdownParser} cannot tell that, because it adds hints to the text and rearranges the tree.
 */
public final class SourceTree {
    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers(200)
            .maxInlineNesting(100)
            .customBlockParserFactory(FormulaBlock::tryStart)
            .customBlockParserFactory(SvgBlockParser::tryStart)
            .customInlineContentParserFactory(new FormulaParser())
            .extensions(List.of(TablesExtension.create(), StrikethroughExtension.create(), FootnotesExtension.create()))
            .build();

    private SourceTree() {}

    /**
     * A text with too many table cells gives an empty tree, because the server refuses that text and says why. Read a
     * node's text from the Markdown, at the node's position: its literal differs if it has an escaped bar.
     */
    public static Node parse(String markdown) {
        try {
            // In a table, the parser removes the backslash before a bar, which would shift every later position.
            return PARSER.parse(markdown.replace("\\|", "\\!"));
        } catch (IllegalArgumentException tooManyCells) {
            return new Document();
        }
    }

    /** A line break, or an empty table cell, may have no position. */
    public static boolean hasPosition(Node node) {
        return !node.getSourceSpans().isEmpty() && node.getSourceSpans().get(0) != null;
    }

    public static int start(Node node) {
        return node.getSourceSpans().get(0).getInputIndex();
    }

    /** Returns the index after the node's last character. */
    public static int end(Node node) {
        List<SourceSpan> spans = node.getSourceSpans();
        SourceSpan last = spans.get(spans.size() - 1);
        return last.getInputIndex() + last.getLength();
    }
}
