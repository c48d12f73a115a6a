package org.devlog.format.punctuation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.devlog.format.markdown.syntax.Nodes;
import org.devlog.format.markdown.syntax.SourceTree;

/**
 * A style of typographic punctuation, which rewrites the prose of a Markdown text. Code, formulas, HTML blocks,
 * addresses and escaped characters stay as they were typed. Every line keeps its number, and every heading its id.
 *
 * @param marks the text for each mark; a mark that is missing stays as it was typed
 */
public record SmartPunctuation(Quotes quotes, Map<Mark, String> marks) {
    public static final SmartPunctuation OFF = new SmartPunctuation(Quotes.BY_NEIGHBOURS, Map.of());

    /** How the direction of a quote is found. */
    public enum Quotes {
        /** Every quote is curled, as in SmartyPants and Jekyll. */
        BY_NEIGHBOURS,
        /** A closing quote needs an opening one, as in Hugo. */
        IN_PAIRS
    }

    public static SmartPunctuation english(Quotes quotes) {
        return new SmartPunctuation(
                quotes, Arrays.stream(Mark.values()).collect(Collectors.toMap(mark -> mark, mark -> mark.english)));
    }

    public SmartPunctuation with(Mark mark, String text) {
        Map<Mark, String> changed = new HashMap<>(marks);
        changed.put(mark, text);
        return new SmartPunctuation(quotes, changed);
    }

    public SmartPunctuation without(Mark... unwanted) {
        Map<Mark, String> changed = new HashMap<>(marks);
        Arrays.stream(unwanted).forEach(changed::remove);
        return new SmartPunctuation(quotes, changed);
    }

    /** A heading that repeats the post's {@code title} is left alone, so that the page still sees the repetition. */
    public String applyTo(String markdown, String title) {
        if (marks.isEmpty()) {
            return markdown;
        }
        QuoteRule rule = quotes == Quotes.IN_PAIRS ? new PairedQuotes() : new NeighbourQuotes();
        ProseMarks prose = new ProseMarks(markdown, title, marks, rule);
        Nodes.walk(SourceTree.parse(markdown), prose);
        return prose.result();
    }
}
