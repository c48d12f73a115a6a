package org.devlog.siteimport.syntax.markdown;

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
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.devlog.format.markdown.syntax.Nodes;
import org.devlog.format.text.Markers;

/** A text whose code and formulas are set aside, so that rewriting the rest cannot touch them. */
public final class Prose {
    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers(200)
            .maxInlineNesting(100)
            .extensions(List.of(FootnotesExtension.create()))
            .build();
    private static final Parser FENCES_ONLY = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers(200)
            .maxInlineNesting(100)
            .enabledBlockTypes(Set.of(
                    FencedCodeBlock.class,
                    org.commonmark.node.Heading.class,
                    org.commonmark.node.BlockQuote.class,
                    org.commonmark.node.ListBlock.class))
            .build();
    private static final Pattern STAND_IN = Pattern.compile(Markers.SET_ASIDE_START + "(\\d+)" + Markers.SET_ASIDE_END);
    private static final Pattern RAW_CODE = Pattern.compile("(?is)<(pre|code|script|style)\\b.{0,50000}?</\\1>");
    private static final Pattern LONE_TAG = Pattern.compile(
            "(?im)(?<![^\\n]\\n)^( {0,3}<(?:img|br|a|span|small|sub|sup)\\b[^<>\\n]*+>) *\\n(?=[\\p{L}\\[*_`!"
                    + Markers.SET_ASIDE_START + "])(?![*] )");
    private static final Pattern HIGHLIGHT = Pattern.compile("(?<![=\\w])==(?=[^\\s=])([^=\\n]+)(?<=\\S)==(?!=)");
    private static final Pattern TEXT_BELOW_A_BLOCK =
            Pattern.compile("(?im)^(</(?:blockquote|div|figure|center|table|ul|ol|p|details)> *\\n)(?=[\\p{L}\\[*_!`"
                    + Markers.SET_ASIDE_START + "])");
    private static final Pattern FORMULA = Pattern.compile(
            "\\$\\$[^$]{1,5000}+\\$\\$|(?<![\\w$\\\\])\\$(?=[^\\s$\\d])[^$\\n]{1,500}+(?<=\\S)\\$(?!\\w)");

    private final List<String> aside = new ArrayList<>();
    private String text;

    private Prose(String markdown, boolean indentedIsCode) {
        StringBuilder rest = new StringBuilder();
        int done = 0;
        for (Range code : codeIn(markdown, indentedIsCode)) {
            rest.append(markdown, done, code.start()).append(setAside(markdown.substring(code.start(), code.end())));
            done = code.end();
        }
        text = rest.append(markdown, done, markdown.length()).toString();
    }

    /** A stretch of a text. Its end does not belong to it. */
    public record Range(int start, int end) {
        public boolean holds(int index) {
            return index >= start && index < end;
        }
    }

    public static Prose of(String markdown) {
        Prose prose = new Prose(markdown, true);
        return prose.replace(RAW_CODE, code -> prose.setAside(code.group()));
    }

    /** Sets aside only fences and code spans, for a dialect in which what is indented, or follows a tag, may be something else. */
    public static Prose withIndented(String markdown) {
        return new Prose(markdown, false);
    }

    public static List<Range> codeIn(String markdown, boolean indentedIsCode) {
        List<Range> ranges = new ArrayList<>();
        Nodes.walk((indentedIsCode ? PARSER : FENCES_ONLY).parse(markdown), node -> {
            if (isCode(node) && !node.getSourceSpans().isEmpty()) {
                SourceSpan last =
                        node.getSourceSpans().get(node.getSourceSpans().size() - 1);
                ranges.add(new Range(
                        node.getSourceSpans().get(0).getInputIndex(), last.getInputIndex() + last.getLength()));
            }
        });
        return ranges;
    }

    /** For CommonMark a tag such as {@code <img>} alone on its line starts a block of HTML, which swallows the lines below it. */
    public Prose keepingTagsInParagraphs() {
        return replace(LONE_TAG, found -> found.group(1) + " ");
    }

    /** CommonMark takes the text right below a closing tag for more HTML, and would show its marks. */
    public static String endingBlocksAtTheirTags(String markdown) {
        return TEXT_BELOW_A_BLOCK.matcher(markdown).find()
                ? of(markdown)
                        .replace(TEXT_BELOW_A_BLOCK, found -> found.group(1) + "\n")
                        .markdown()
                : markdown;
    }

    /** Changes each piece of code that has been set aside, with its backticks. */
    public Prose rewriteCode(UnaryOperator<String> change) {
        aside.replaceAll(change);
        return this;
    }

    /** Makes each line end within a paragraph a break, as some dialects do. */
    public static String withHardBreaks(String markdown) {
        StringBuilder broken = new StringBuilder(markdown);
        List<Integer> ends = new ArrayList<>();
        Nodes.walk(PARSER.parse(markdown), node -> {
            if (node instanceof org.commonmark.node.Paragraph
                    && node.getSourceSpans().size() > 1) {
                node.getSourceSpans()
                        .subList(0, node.getSourceSpans().size() - 1)
                        .forEach(line -> ends.add(line.getInputIndex() + line.getLength()));
            }
        });
        ends.stream()
                .sorted(Comparator.reverseOrder())
                .filter(end -> markdown.substring(Math.max(0, end - 2), end).matches(".?[^\\s\\\\|$\\]]"))
                .forEach(end -> broken.insert(end, "  "));
        return broken.toString();
    }

    /** Marks the words between {@code ==} and {@code ==}, as some dialects do. */
    public Prose withHighlights() {
        return replace(HIGHLIGHT, words -> "<mark>" + words.group(1) + "</mark>");
    }

    public Prose withoutFormulas() {
        return replace(FORMULA, formula -> setAside(formula.group()));
    }

    public Prose replace(Pattern pattern, Function<MatchResult, String> replacement) {
        text = pattern.matcher(text).replaceAll(found -> Matcher.quoteReplacement(replacement.apply(found)));
        return this;
    }

    public Prose rewrite(UnaryOperator<String> change) {
        text = change.apply(text);
        return this;
    }

    /** Returns a stand-in for a piece that later steps must leave alone. */
    public String setAside(String piece) {
        aside.add(restored(piece));
        return Markers.SET_ASIDE_START + String.valueOf(aside.size() - 1) + Markers.SET_ASIDE_END;
    }

    /** Puts the code back into a piece of the text. */
    public String restored(String piece) {
        return STAND_IN.matcher(piece)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1).length() < 9 && Integer.parseInt(found.group(1)) < aside.size()
                                ? aside.get(Integer.parseInt(found.group(1)))
                                : ""));
    }

    public String markdown() {
        return restored(text);
    }

    private static boolean isCode(Node node) {
        return node instanceof Code || node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock;
    }
}
