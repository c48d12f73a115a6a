package org.devlog.format.markdown.syntax;

/**
 * Makes emphasis work in Chinese, Japanese and Korean (CJK) text, such as {@code **注意：**先}. If there is punctuation on
 * one side of the stars, CommonMark needs a space on the other side. These texts have no spaces there, so a parser hint
 * is put between the stars and the punctuation.
 */
final class CjkEmphasis {
    private static final int FIRST_CJK_CHARACTER = 0x2e80;

    private CjkEmphasis() {}

    static String addHints(String markdown) {
        StringBuilder result = new StringBuilder();
        int copiedUpTo = 0;
        int start = markdown.indexOf('*');
        while (start >= 0) {
            int end = endOfStars(markdown, start);
            char before = start > 0 ? markdown.charAt(start - 1) : ' ';
            char after = end < markdown.length() ? markdown.charAt(end) : ' ';
            if (needsHint(before, after) || needsHint(after, before)) {
                int position = Character.isLetterOrDigit(after) ? start : end;
                result.append(markdown, copiedUpTo, position).append(ParserHints.HINT);
                copiedUpTo = position;
            }
            start = markdown.indexOf('*', end);
        }
        if (copiedUpTo == 0) {
            return markdown;
        }
        return result.append(markdown, copiedUpTo, markdown.length()).toString();
    }

    private static int endOfStars(String markdown, int start) {
        int end = start;
        while (end < markdown.length() && markdown.charAt(end) == '*') {
            end++;
        }
        return end;
    }

    /** Tells whether these are a punctuation mark and a letter, and at least one of them is a CJK character. */
    private static boolean needsHint(char punctuation, char letter) {
        return Math.max(punctuation, letter) >= FIRST_CJK_CHARACTER
                && Character.isLetterOrDigit(letter)
                && punctuation != '\\'
                && !Character.isLetterOrDigit(punctuation)
                && !Character.isWhitespace(punctuation)
                && !Character.isSurrogate(punctuation);
    }
}
