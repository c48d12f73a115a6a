package org.devlog.format.markdown.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.devlog.domain.Text;
import org.devlog.format.text.Html;

/**
 * Finds the formulas in a text that is not Markdown, such as a title, an excerpt or the words between two HTML tags. It
 * uses the parser of paragraphs, so the same things are formulas everywhere.
 */
public final class PlainTextFormulas {
    /** The word joiner, which is invisible. After a dollar sign or a backslash, it keeps a formula from starting. */
    public static final char NO_FORMULA = '\u2060';

    private static final Parser PARSER = Parser.builder()
            .enabledBlockTypes(Set.of())
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxInlineNesting(10)
            .customInlineContentParserFactory(new FormulaParser())
            .build();

    private PlainTextFormulas() {}

    /** A formula and its place in the text. The end is exclusive. */
    public record Found(Formula formula, int start, int end) {}

    public static List<Found> in(String text) {
        if (text.indexOf('$') < 0 && text.indexOf('\\') < 0) {
            return List.of();
        }
        Node document = PARSER.parse(text);
        FormulaCheck check = new FormulaCheck();
        Nodes.walk(document, check);
        check.replaceWhatIsText();
        List<Found> found = new ArrayList<>();
        Nodes.walk(document, node -> {
            if (node instanceof Formula formula) {
                List<SourceSpan> lines = formula.getSourceSpans();
                SourceSpan last = lines.get(lines.size() - 1);
                found.add(new Found(formula, lines.get(0).getInputIndex(), last.getInputIndex() + last.getLength()));
            }
        });
        return found;
    }

    /**
     * Writes a text as HTML. Its formulas are set in the line, also the display formulas.
     *
     * @param wordsToHtml writes what stands between the formulas
     */
    public static String toHtml(String text, UnaryOperator<String> wordsToHtml) {
        return replace(text, wordsToHtml, false);
    }

    /** Marks the formulas in the text between two HTML tags. That text is HTML already, so it is not escaped again. */
    public static String markInHtml(String html) {
        return replace(html, words -> words, true);
    }

    /** Returns the HTML for a formula that is set in the line. */
    public static String inlineHtml(Formula formula) {
        return span(Html.escape(formula.source()), false);
    }

    /** Shortens a text as {@link Text#shorten} does, but does not end inside a formula unless that starts the text. */
    public static String shorten(String text, int limit) {
        String shortened = Text.shorten(text, limit);
        if (text.length() <= limit) {
            return shortened;
        }
        int cut = shortened.length() - 1;
        for (Found found : in(Text.cut(text, 10 * limit))) {
            if (found.start() > 0 && found.start() < cut && cut < found.end()) {
                return text.substring(0, found.start()).stripTrailing() + "…";
            }
        }
        return shortened;
    }

    private static String replace(String text, UnaryOperator<String> wordsToHtml, boolean isHtml) {
        StringBuilder html = new StringBuilder();
        int copiedUpTo = 0;
        for (Found found : in(text)) {
            Formula formula = found.formula();
            html.append(wordsToHtml.apply(text.substring(copiedUpTo, found.start())))
                    .append(isHtml ? span(formula.source(), formula.isDisplay()) : inlineHtml(formula));
            copiedUpTo = found.end();
        }
        return html.append(wordsToHtml.apply(text.substring(copiedUpTo))).toString();
    }

    private static String span(String escapedSource, boolean display) {
        return "<span class=\"" + Formula.classesOf(escapedSource, display) + "\">" + escapedSource + "</span>";
    }
}
