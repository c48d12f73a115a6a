package org.devlog.format.markdown.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Delimited;
import org.commonmark.node.Image;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.devlog.domain.Failure;

/**
 * Parses the Markdown that Devlog reads: CommonMark, GitHub's extensions, formulas and definition lists. It refuses a
 * text that would cost too much time or memory.
 */
public final class MarkdownParser {
    private static final int MAX_NESTING = 100;

    /** The limit for {@link ParseCost#sourceSpans}. */
    private static final int MAX_SOURCE_SPANS = 2_000_000;

    /** A shorter text cannot come near any limit, so its cost is not estimated. */
    private static final int SHORT_TEXT_CHARS = 20_000;

    /**
     * An unclosed block hides the next unclosed block, so each repair costs another parse. After this many repairs, the
     * rest is shown as unformatted text.
     */
    private static final int MAX_REPAIRS = 5;

    private static final int MAX_TABLE_CELLS = 200_000;

    public static final List<Extension> EXTENSIONS = List.of(
            TablesExtension.builder().maxCells(MAX_TABLE_CELLS).build(),
            StrikethroughExtension.create(),
            AutolinkExtension.create(),
            FootnotesExtension.create(),
            TaskListItemsExtension.create());

    private static final IncludeSourceSpans WITHOUT_LINES = IncludeSourceSpans.NONE;
    private static final IncludeSourceSpans WITH_LINES = IncludeSourceSpans.BLOCKS_AND_INLINES;

    private static final Map<Features, Parser> PARSERS = new ConcurrentHashMap<>();

    /** Each feature costs time in every paragraph, so a text gets a parser with only those that it can use. */
    private record Features(IncludeSourceSpans spans, boolean formulas, boolean tags, boolean hints) {
        static Features of(IncludeSourceSpans spans, String markdown) {
            return new Features(
                    spans,
                    markdown.contains("$") || markdown.contains("\\"),
                    markdown.contains("<"),
                    markdown.contains(ParserHints.HINT));
        }
    }

    private MarkdownParser() {}

    public static Node parse(String markdown) {
        // No character counts as more than three markup characters, so a shorter text is always within the limit.
        if (markdown.length() > ParseCost.MAX_MARKUP_CHARACTERS / 3) {
            checkedCost(markdown);
        }
        String source = CjkEmphasis.addHints(markdown);
        Features features = Features.of(WITHOUT_LINES, source);
        Node document = parse(features, source);
        boolean mayBeUnclosed = features.formulas() || features.tags();
        return mayBeUnclosed && !UnclosedBlocks.find(document).isEmpty() ? parseWithLines(markdown) : document;
    }

    /**
     * Parses more slowly, so that every node knows its line. The lines are left out if the text is so long and so
     * deeply nested that they would fill the heap.
     */
    public static Node parseWithLines(String markdown) {
        String source = CjkEmphasis.addHints(markdown);
        if (markdown.length() > SHORT_TEXT_CHARS && checkedCost(markdown).sourceSpans() > MAX_SOURCE_SPANS) {
            return parse(Features.of(WITHOUT_LINES, source), source);
        }
        for (int repairs = 0; ; repairs++) {
            Node document = parse(Features.of(WITH_LINES, source), source);
            List<Node> unclosed = UnclosedBlocks.find(document);
            if (unclosed.isEmpty() || repairs == MAX_REPAIRS) {
                return document;
            }
            source = UnclosedBlocks.addHints(source, unclosed);
        }
    }

    /** Estimates the cost of parsing a text, and throws if that is over the limit. */
    private static ParseCost checkedCost(String markdown) {
        ParseCost cost = ParseCost.of(markdown);
        if (cost.markupCharacters() > ParseCost.MAX_MARKUP_CHARACTERS) {
            throw new Failure.Invalid(
                    "content",
                    "has more than the limit of " + ParseCost.MAX_MARKUP_CHARACTERS
                            + " line ends and markup characters");
        }
        return cost;
    }

    private static Node parse(Features features, String markdown) {
        Parser parser = PARSERS.computeIfAbsent(features, MarkdownParser::parser);
        try {
            return parser.parse(markdown);
        } catch (IllegalArgumentException tooManyCells) {
            throw new Failure.Invalid("content", "has more than the limit of " + MAX_TABLE_CELLS + " table cells");
        }
    }

    /**
     * The library reads anything that is nested deeper than its own limits as text. Those limits are set a little above
     * ours, so that {@link NestingCheck} sees such a text and refuses it.
     */
    private static Parser parser(Features features) {
        Parser.Builder parser = Parser.builder()
                .includeSourceSpans(features.spans())
                .maxOpenBlockParsers(2 * MAX_NESTING + 10)
                .maxInlineNesting(MAX_NESTING + 10);
        if (features.formulas()) {
            parser.customBlockParserFactory(FormulaBlock::tryStart)
                    .customInlineContentParserFactory(new FormulaParser());
        }
        if (features.tags()) {
            parser.customBlockParserFactory(SvgBlockParser::tryStart)
                    .customInlineContentParserFactory(new SloppyTagParser());
        }
        return parser.customBlockParserFactory(DefinitionList::tryStart)
                .postProcessor(document -> postProcess(document, features))
                .extensions(EXTENSIONS)
                .build();
    }

    /**
     * Runs before the post-processors of the extensions, which include the one that turns bare addresses into links.
     */
    private static Node postProcess(Node document, Features features) {
        Nodes.walk(document, new NestingCheck());
        List<Runnable> changes = new ArrayList<>();
        FormulaCheck formulas = new FormulaCheck();
        Nodes.walk(document, node -> {
            if (features.hints()) {
                ParserHints.removeFrom(node);
            }
            if (features.formulas()) {
                formulas.enter(node);
            }
            if (node instanceof DefinitionList.Definition definition) {
                changes.add(() -> DefinitionList.addToList(definition));
            } else if (node instanceof Text text && CjkAutolinks.needsSplit(text)) {
                changes.add(() -> CjkAutolinks.split(text));
            }
        });
        changes.forEach(Runnable::run);
        formulas.replaceWhatIsText();
        return document;
    }

    private static final class NestingCheck implements Nodes.Visitor {
        private int depth;

        @Override
        public void enter(Node node) {
            if (addsLevel(node) && ++depth > MAX_NESTING) {
                throw new Failure.Invalid("content", "is nested deeper than the limit of " + MAX_NESTING + " levels");
            }
        }

        @Override
        public void leave(Node node) {
            if (addsLevel(node)) {
                depth--;
            }
        }

        private static boolean addsLevel(Node node) {
            return node instanceof BlockQuote
                    || node instanceof ListItem
                    || node instanceof DefinitionList.Definition
                    || node instanceof Delimited
                    || node instanceof Image;
        }
    }
}
