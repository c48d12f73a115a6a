package org.devlog.format.markdown.syntax;

import java.util.regex.Pattern;

/**
 * Tells TeX from ordinary text. The delimiters alone cannot: a dollar sign is also a currency, and a backslash before a
 * bracket is also a Markdown escape.
 */
final class TexSigns {
    /** Matches what only TeX has, such as {@code \pi}, {@code \R} or the start of <code>^{10}</code>. */
    private static final Pattern CLEAR_SIGN = Pattern.compile("(?<!\\\\)(?:\\\\[a-z]{2}|\\\\[A-Z]|[\\^_]\\{)");

    /** Matches an operator between two operands, such as {@code a_1}, {@code n + 1} or {@code )=-}. */
    private static final Pattern OPERATION = Pattern.compile("[\\p{Alnum})}|'] ?[-+=<>^_] ?[-\\p{Alnum}({|]");

    /** Matches a variable or a function with its arguments, such as {@code x} or {@code O(n log n)}. */
    private static final Pattern SYMBOL = Pattern.compile("\\p{Alpha}(?:\\([^()]*+\\))?");

    /** Matches a word that is too long for the name of a function, such as "with", or any Chinese or Japanese. */
    private static final Pattern LONG_WORD = Pattern.compile("\\p{L}{4}|[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]");

    /** Matches a word of two letters or more, such as "or" after a space, or one Chinese or Japanese character. */
    private static final Pattern WORD =
            Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]|(?<!\\S)\\p{L}{2,}+(?![(\\[])");

    /** Matches what follows a dollar sign that ends something, such as {@code )} or {@code , }. */
    private static final Pattern PHRASE_END = Pattern.compile("[)”’»\"，。、）；]|[.,;:!?']\\s|][(\\[\\s]");

    /** Matches {@code \ce} and {@code \pu}, the commands of the package mhchem. */
    private static final Pattern CHEMISTRY = Pattern.compile("\\\\(?:ce|pu)\\b");

    private static final String PHRASE_STARTS = "(“‘«（\"";
    private static final String MATH_CHARACTERS = "\\^_=+*<>{";

    private TexSigns() {}

    static boolean hasChemistry(String tex) {
        return tex.contains("\\") && CHEMISTRY.matcher(tex).find();
    }

    static boolean hasClearSign(String text) {
        return CLEAR_SIGN.matcher(text).find();
    }

    /** Tells whether a text between escaped brackets, such as {@code \(a_1\)}, is TeX. */
    static boolean isTex(String text) {
        boolean hasLetter = text.chars().anyMatch(Character::isLetter);
        return hasClearSign(text) || (hasLetter && OPERATION.matcher(text).find() && !hasLongWord(text));
    }

    static boolean isSymbol(String text) {
        return SYMBOL.matcher(text).matches() && !hasLongWord(text);
    }

    static boolean hasLongWord(String text) {
        return LONG_WORD.matcher(text).find();
    }

    /**
     * Tells whether the text between two dollar signs is a piece of a sentence, as in "dollars ($) or pesos ($)" or "$5
     * for one and 8$ for two".
     */
    static boolean isProse(String text) {
        if (text.length() < 2) {
            return false;
        }
        boolean cutsAPhrase = PHRASE_END.matcher(text).lookingAt()
                || PHRASE_STARTS.indexOf(text.charAt(text.length() - 1)) >= 0
                || text.contains("</");
        if (cutsAPhrase) {
            return !hasClearSign(text);
        }
        return text.chars().noneMatch(c -> MATH_CHARACTERS.indexOf(c) >= 0) && isWordsOrPrice(text);
    }

    private static boolean isWordsOrPrice(String text) {
        long words = WORD.matcher(text).results().limit(3).count();
        boolean startsWithAmount = Character.isDigit(text.charAt(0));
        return words == 3 || (startsWithAmount && (words == 2 || text.endsWith("/")));
    }
}
