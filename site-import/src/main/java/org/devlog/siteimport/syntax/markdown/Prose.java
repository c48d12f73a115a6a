package org.devlog.siteimport.syntax.markdown;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.devlog.format.markdown.syntax.Nodes;
import org.devlog.format.markdown.syntax.SourceTree;
import org.devlog.format.text.Enclosure;
import org.devlog.format.text.LinearMatcher;
import org.devlog.format.text.LinearPattern;
import org.devlog.format.text.Markers;

/**
 * A Markdown text whose code and formulas are set aside, so that rewriting the rest cannot change them. Each such piece
 * is replaced by a numbered placeholder, and {@link #markdown} puts the pieces back.
 */
public final class Prose {
    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers(200)
            .maxInlineNesting(100)
            .extensions(List.of(FootnotesExtension.create()))
            .build();
    static final Parser FENCES_ONLY = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers(200)
            .maxInlineNesting(100)
            .enabledBlockTypes(Set.of(FencedCodeBlock.class, Heading.class, BlockQuote.class, ListBlock.class))
            .build();

    /** Captures the number, such as "12", between the two markers of a placeholder. */
    private static final Pattern PLACEHOLDER =
            Pattern.compile(Markers.SET_ASIDE_START + "(\\d+)" + Markers.SET_ASIDE_END);

    /** Matches {@code ](my pictures/a b.png "Title")}. Group 1 is the address, and group 2 is the title. */
    private static final LinearPattern LINK_WITH_SPACES =
            LinearPattern.compile("]\\( *((?:https?:|[.\\w-]*/|[\\w-]+ )[^()<>\"'\\n]*?)( +[\"'][^\\n()]*[\"'])? *\\)");

    /** Matches text that has a space and looks like a path, such as "my pictures/a" or "a b.png". */
    private static final Pattern PATH_WITH_SPACE = Pattern.compile("(?s)(?=.* ).*(?:/.*|\\.\\w{2,4})");

    /** Captures {@code <img src="a.png">} if it is alone on the first line of a paragraph, and text follows below. */
    private static final Pattern LONE_TAG = Pattern.compile(
            "(?im)(?<![^\\n]\\n)^( {0,3}<(?:img|br|a|span|small|sub|sup)\\b[^<>\\n]*+>) *\\n(?=[\\p{L}\\[*_`!"
                    + Markers.SET_ASIDE_START + "])(?![*] )");

    /** Captures "new" in "==new==". */
    private static final Pattern HIGHLIGHT = Pattern.compile("(?<![=\\w])==(?=[^\\s=])([^=\\n]+)(?<=\\S)==(?!=)");

    /** Captures the line {@code </div>} if the next line starts with text. */
    private static final Pattern TEXT_BELOW_A_BLOCK =
            Pattern.compile("(?im)^(</(?:blockquote|div|figure|center|table|ul|ol|p|details)> *\\n)(?=[\\p{L}\\[*_!`"
                    + Markers.SET_ASIDE_START + "])");

    /** Matches "$$x$$" and "$x$", but not "$5 or $". */
    private static final Pattern FORMULA = Pattern.compile(
            "\\$\\$[^$]{1,5000}+\\$\\$|(?<![\\w$\\\\])\\$(?=[^\\s$\\d])[^$\\n]{1,500}+(?<=\\S)\\$(?!\\w)");

    /**
     * Matches the last two characters of a line that can get a break, such as "d.". It does not match after a break, a
     * table row, a formula or a closing bracket.
     */
    private static final Pattern BREAKABLE_LINE_END = Pattern.compile(".?[^\\s\\\\|$\\]]");

    private static final int MAX_PLACEHOLDER_DIGITS = 8;

    private final List<String> setAsidePieces = new ArrayList<>();
    private String text;

    private Prose(String markdown, boolean indentedIsCode) {
        StringBuilder rest = new StringBuilder();
        int position = 0;
        for (Range code : codeIn(markdown, indentedIsCode)) {
            rest.append(markdown, position, code.start())
                    .append(setAside(markdown.substring(code.start(), code.end())));
            position = code.end();
        }
        text = rest.append(markdown, position, markdown.length()).toString();
    }

    /** A range of a text. The end is exclusive. */
    public record Range(int start, int end) {
        public boolean contains(int index) {
            return index >= start && index < end;
        }
    }

    public static Prose of(String markdown) {
        return new Prose(markdown, true);
    }

    /**
     * Sets aside only fenced code and code spans. Use it for a dialect in which indented text is not always code, and
     * in which Markdown may follow an HTML tag.
     */
    public static Prose ofFencesAndSpans(String markdown) {
        return new Prose(markdown, false);
    }

    /** Lists the code in a text, in order. If indented text is code, then so is an element such as {@code <pre>}. */
    public static List<Range> codeIn(String markdown, boolean indentedIsCode) {
        Node document = (indentedIsCode ? PARSER : FENCES_ONLY).parse(markdown);
        List<Range> ranges = new ArrayList<>(indentedIsCode ? RawHtml.codeIn(markdown, document) : List.of());
        Nodes.walk(document, node -> {
            if (isCode(node) && SourceTree.hasPosition(node)) {
                ranges.add(new Range(SourceTree.start(node), SourceTree.end(node)));
            }
        });
        ranges.sort(Comparator.comparingInt(Range::start));
        List<Range> outermost = new ArrayList<>();
        for (Range range : ranges) {
            if (outermost.isEmpty()
                    || range.start() >= outermost.get(outermost.size() - 1).end()) {
                outermost.add(range);
            }
        }
        return outermost;
    }

    /** Other dialects allow spaces in a link's address. For CommonMark that is no link until they are encoded. */
    public Prose withSpacesEncodedInLinks() {
        return replace(
                LINK_WITH_SPACES,
                link -> PATH_WITH_SPACE.matcher(link.group(1)).matches()
                        ? "](" + link.group(1).replace(" ", "%20") + requireNonNullElse(link.group(2), "") + ")"
                        : link.group());
    }

    /**
     * Joins a tag such as {@code <img>} with the line below it. In CommonMark, a tag alone on its line starts an HTML
     * block, and the lines below it would not be read as Markdown.
     */
    public Prose keepingTagsInParagraphs() {
        return replace(LONE_TAG, found -> found.group(1) + " ");
    }

    /**
     * Adds a blank line below a closing tag. CommonMark reads text directly below the tag as more HTML, and would show
     * its Markdown as typed.
     */
    public static String withBlankLinesAfterHtml(String markdown) {
        return TEXT_BELOW_A_BLOCK.matcher(markdown).find()
                ? of(markdown)
                        .replace(TEXT_BELOW_A_BLOCK, found -> found.group(1) + "\n")
                        .markdown()
                : markdown;
    }

    /** Changes each piece of code that has been set aside, with its backticks. */
    public Prose rewriteCode(UnaryOperator<String> change) {
        setAsidePieces.replaceAll(change);
        return this;
    }

    /** Turns each line end within a paragraph into a line break, as some dialects do. */
    public static String withHardBreaks(String markdown) {
        List<Integer> lineEnds = new ArrayList<>();
        Nodes.walk(PARSER.parse(markdown), node -> {
            if (node instanceof Paragraph) {
                List<SourceSpan> lines = node.getSourceSpans();
                for (int i = 0; i < lines.size() - 1; i++) {
                    lineEnds.add(lines.get(i).getInputIndex() + lines.get(i).getLength());
                }
            }
        });
        lineEnds.sort(Comparator.naturalOrder());
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (int end : lineEnds) {
            if (BREAKABLE_LINE_END
                    .matcher(markdown.substring(Math.max(0, end - 2), end))
                    .matches()) {
                result.append(markdown, copied, end).append("  ");
                copied = end;
            }
        }
        return result.append(markdown, copied, markdown.length()).toString();
    }

    /** Marks the words between {@code ==} and {@code ==}, as some dialects do. */
    public Prose withHighlights() {
        return replace(HIGHLIGHT, words -> "<mark>" + words.group(1) + "</mark>");
    }

    public Prose setFormulasAside() {
        return replace(FORMULA, formula -> setAside(formula.group()));
    }

    public Prose replace(Pattern pattern, Function<MatchResult, String> replacement) {
        text = pattern.matcher(text).replaceAll(found -> Matcher.quoteReplacement(replacement.apply(found)));
        return this;
    }

    public Prose replace(LinearPattern pattern, Function<LinearMatcher, String> replacement) {
        text = pattern.matcher(text).replaceEach(replacement);
        return this;
    }

    public Prose replace(Enclosure enclosure, Function<Enclosure.Found, String> replacement) {
        text = enclosure.replaceEach(text, replacement);
        return this;
    }

    public Prose rewrite(UnaryOperator<String> change) {
        text = change.apply(text);
        return this;
    }

    /** Returns a placeholder for a piece that later steps must leave alone. */
    public String setAside(String piece) {
        setAsidePieces.add(restored(piece));
        return Markers.SET_ASIDE_START + String.valueOf(setAsidePieces.size() - 1) + Markers.SET_ASIDE_END;
    }

    /** Replaces the placeholders in a piece of the text with what was set aside. */
    public String restored(String piece) {
        return PLACEHOLDER.matcher(piece).replaceAll(found -> Matcher.quoteReplacement(pieceNumbered(found.group(1))));
    }

    /** A number that was never given out can only come from marker characters in the author's own text. */
    private String pieceNumbered(String digits) {
        if (digits.length() > MAX_PLACEHOLDER_DIGITS) {
            return "";
        }
        int number = Integer.parseInt(digits);
        return number < setAsidePieces.size() ? setAsidePieces.get(number) : "";
    }

    public String markdown() {
        return restored(text);
    }

    private static boolean isCode(Node node) {
        return node instanceof Code || node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock;
    }
}
