package org.devlog.format.markdown.syntax;

import java.util.regex.Pattern;
import org.commonmark.node.Text;

/**
 * Ends a bare address at the punctuation of Chinese and Japanese, as in {@code https://example.com，然后}. The autolink
 * extension would otherwise make everything up to the next space part of the link.
 */
final class CjkAutolinks {
    /** Matches the position before a full-width punctuation mark, such as {@code ，} or {@code 。}. */
    private static final Pattern BEFORE_PUNCTUATION = Pattern.compile("(?=[，。、；：！？（）【】《》「」『』“”…])");

    private static final int MAX_PARTS = 1_000;

    private CjkAutolinks() {}

    static boolean needsSplit(Text text) {
        String literal = text.getLiteral();
        return (literal.contains("://") || literal.contains("www."))
                && BEFORE_PUNCTUATION.matcher(literal).find();
    }

    /** Splits a text node at each punctuation mark. A link never reaches beyond its text node. */
    static void split(Text text) {
        for (String part : BEFORE_PUNCTUATION.split(text.getLiteral(), MAX_PARTS)) {
            text.insertBefore(new Text(part));
        }
        text.unlink();
    }
}
