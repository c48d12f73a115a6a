package org.devlog.format.markdown.syntax;

import java.util.ArrayList;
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

/** The Markdown that Devlog reads, CommonMark with GitHub's extensions and a few more, and the limits that keep parsing cheap. */
public final class Dialect {
    static final int NESTING_LIMIT = 100;

    static final int MARK_LIMIT = 400_000;

    private static final int MOST_SPANS = 2_000_000;

    /** A shorter text cannot come near any bound, and is not weighed. */
    private static final int LIGHT_CHARS = 20_000;

    /** Each block that runs on hides the next, and costs another parse. Any beyond these shows as unformatted text. */
    private static final int MOST_REPAIRS = 5;

    private static final int CELL_LIMIT = 200_000;

    public static final List<Extension> EXTENSIONS = List.of(
            TablesExtension.builder().maxCells(CELL_LIMIT).build(),
            StrikethroughExtension.create(),
            AutolinkExtension.create(),
            FootnotesExtension.create(),
            TaskListItemsExtension.create());

    private static final Parser PLAIN = parser(IncludeSourceSpans.NONE);
    private static final Parser WITH_LINES = parser(IncludeSourceSpans.BLOCKS_AND_INLINES);

    private Dialect() {}

    public static Node parse(String markdown) {
        if (markdown.length() > MARK_LIMIT / 3) {
            weigh(markdown);
        }
        Node document = parse(PLAIN, Nudges.forEmphasis(markdown));
        return runningOn(document).isEmpty() ? document : parseWithLines(markdown);
    }

    /**
     * Parses more slowly, so that every node knows its line, unless the text is so long and deep that this would fill
     * the heap.
     */
    public static Node parseWithLines(String markdown) {
        String source = Nudges.forEmphasis(markdown);
        if (markdown.length() > LIGHT_CHARS && weigh(markdown).spans() > MOST_SPANS) {
            return parse(PLAIN, source);
        }
        for (int repairs = 0; ; repairs++) {
            Node document = parse(WITH_LINES, source);
            List<Node> blocks = runningOn(document);
            if (blocks.isEmpty() || repairs == MOST_REPAIRS) {
                return document;
            }
            source = Nudges.intoParagraphs(source, blocks);
        }
    }

    private static List<Node> runningOn(Node document) {
        List<Node> blocks = new ArrayList<>();
        Nodes.walk(document, node -> {
            if (Nudges.runsOn(node)) {
                blocks.add(node);
            }
        });
        return blocks;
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
                .customBlockParserFactory(FormulaBlock::tryStart)
                .customBlockParserFactory(SvgBlockParser::tryStart)
                .customBlockParserFactory(Definitions::tryStart)
                .customInlineContentParserFactory(new Formula.Syntax())
                .postProcessor(Dialect::finish)
                .extensions(EXTENSIONS)
                .build();
    }

    /** Runs before the extensions' own steps, of which one links bare addresses. */
    private static Node finish(Node document) {
        Nodes.walk(document, new NestingCheck());
        List<Runnable> changes = new ArrayList<>();
        Nodes.walk(document, node -> {
            Nudges.remove(node);
            if (node instanceof Definitions.Meaning meaning) {
                changes.add(() -> Definitions.gather(meaning));
            } else if (node instanceof org.commonmark.node.Text text && Nudges.mayHoldAddress(text)) {
                changes.add(() -> Nudges.endAddresses(text));
            }
        });
        changes.forEach(Runnable::run);
        return document;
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
                    || node instanceof Definitions.Meaning
                    || node instanceof Delimited
                    || node instanceof org.commonmark.node.Image;
        }
    }
}
