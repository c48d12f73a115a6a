package org.devlog.application.markdown;

import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Delimited;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.devlog.domain.Failure;

/** The Markdown that Devlog reads, CommonMark with GitHub's extensions, and the limits that keep parsing cheap. */
final class Dialect {
    static final int NESTING_LIMIT = 100;

    static final int MARK_LIMIT = 400_000;

    private static final int MOST_SPANS = 2_000_000;

    /** A shorter text cannot come near any bound, and is not weighed. */
    private static final int LIGHT_CHARS = 20_000;

    private static final int CELL_LIMIT = 200_000;

    static final List<Extension> EXTENSIONS = List.of(
            TablesExtension.builder().maxCells(CELL_LIMIT).build(),
            StrikethroughExtension.create(),
            AutolinkExtension.create(),
            FootnotesExtension.create(),
            TaskListItemsExtension.create());

    private static final Parser PLAIN = parser(IncludeSourceSpans.NONE);
    private static final Parser WITH_LINES = parser(IncludeSourceSpans.BLOCKS_AND_INLINES);

    private Dialect() {}

    static Node parse(String markdown) {
        if (markdown.length() > MARK_LIMIT / 3) {
            weigh(markdown);
        }
        return parse(PLAIN, markdown);
    }

    /**
     * Parses more slowly, so that every node knows its line, unless the text is so long and deep that this would fill
     * the heap.
     */
    static Node parseWithLines(String markdown) {
        return parse(
                markdown.length() > LIGHT_CHARS && weigh(markdown).spans() > MOST_SPANS ? PLAIN : WITH_LINES, markdown);
    }

    private static ParseCost weigh(String markdown) {
        ParseCost weight = ParseCost.of(markdown);
        if (weight.marks() > MARK_LIMIT) {
            throw new Failure.Invalid(
                    "content", "has more than the limit of " + MARK_LIMIT + " line ends and markup characters");
        }
        return weight;
    }

    private static Node parse(Parser parser, String markdown) {
        try {
            return parser.parse(markdown);
        } catch (IllegalArgumentException tooManyCells) {
            throw new Failure.Invalid("content", "has more than the limit of " + CELL_LIMIT + " table cells");
        }
    }

    /** The parser reads anything deeper than its own bounds as text, so they lie just past the limit. */
    private static Parser parser(IncludeSourceSpans spans) {
        return Parser.builder()
                .includeSourceSpans(spans)
                .maxOpenBlockParsers(2 * NESTING_LIMIT + 10)
                .maxInlineNesting(NESTING_LIMIT + 10)
                .postProcessor(document -> {
                    Nodes.walk(document, new NestingCheck());
                    return document;
                })
                .extensions(EXTENSIONS)
                .build();
    }

    private static final class NestingCheck implements Nodes.Visitor {
        private int depth;

        @Override
        public void enter(Node node) {
            if (nests(node) && ++depth > NESTING_LIMIT) {
                throw new Failure.Invalid("content", "is nested deeper than the limit of " + NESTING_LIMIT + " levels");
            }
        }

        @Override
        public void leave(Node node) {
            if (nests(node)) {
                depth--;
            }
        }

        private static boolean nests(Node node) {
            return node instanceof BlockQuote
                    || node instanceof ListItem
                    || node instanceof Delimited
                    || node instanceof org.commonmark.node.Image;
        }
    }
}
