package org.devlog.domain.address;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Spells text plainly: lower case, without accents, and with C++ and C# told apart from C. */
public final class Spelling {

    /** Matches combining accents, such as the one in a decomposed {@code é}, and variation selectors. */
    private static final Pattern LATIN_ACCENTS = Pattern.compile("[\\u0300-\\u036f\\ufe00-\\ufe0f]+");
    /** Matches a variation selector, and the second dot that {@code İ} has in lower case. */
    private static final Pattern INVISIBLE_MARKS = Pattern.compile("[\\ufe00-\\ufe0f]|(?<=i)\\u0307");
    /** Matches the {@code ++} in {@code c++}. */
    private static final Pattern PLUS_PLUS = Pattern.compile("(?<=\\p{L})\\+\\+");
    /** Matches the {@code #} in {@code c#}, but not the one in {@code issue#12}. */
    private static final Pattern SHARP = Pattern.compile("(?<=\\p{L})#(?![\\p{L}\\p{N}])");
    /** Matches the apostrophe in {@code what's}, straight or curly. */
    private static final Pattern APOSTROPHES = Pattern.compile("['’]");
    /** Matches what separates two words, such as {@code ", "}. */
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

    private static final Map<String, String> UNACCENTED =
            Map.of("ß", "ss", "æ", "ae", "œ", "oe", "ø", "o", "đ", "d", "ð", "d", "þ", "th", "ł", "l", "ı", "i");

    private Spelling() {}

    /** Returns the text in lower case and without accents. */
    public static String folded(String text) {
        String folded = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        folded = LATIN_ACCENTS.matcher(folded).replaceAll("");
        for (Map.Entry<String, String> letter : UNACCENTED.entrySet()) {
            folded = folded.replace(letter.getKey(), letter.getValue());
        }
        return Normalizer.normalize(folded, Normalizer.Form.NFC);
    }

    /**
     * Tells whether the text is words of a to z and digits, with single hyphens between them. Nearly every slug is, so
     * callers try this before a slower pattern.
     */
    static boolean isPlain(String text) {
        char previous = '-';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean separatesWords = c == '-' && previous != '-';
            if (!separatesWords && !isLetterOrDigit(c)) {
                return false;
            }
            previous = c;
        }
        return previous != '-';
    }

    private static boolean isLetterOrDigit(char c) {
        return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
    }

    /**
     * Joins the folded words, in any script, with hyphens. The result is empty when the text has no letter or digit.
     */
    public static String hyphenated(String text) {
        if (isPlain(text)) {
            return text;
        }
        return withHyphens(folded(text));
    }

    /** Does what {@link #hyphenated} does, but keeps the accents, so that {@code año} and {@code ano} differ. */
    public static String hyphenatedWithAccents(String text) {
        if (isPlain(text)) {
            return text;
        }
        String lowerCase = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return withHyphens(INVISIBLE_MARKS.matcher(lowerCase).replaceAll(""));
    }

    private static String withHyphens(String lowerCase) {
        String words = APOSTROPHES.matcher(lowerCase).replaceAll("");
        words = PLUS_PLUS.matcher(words).replaceAll("pp");
        words = SHARP.matcher(words).replaceAll("sharp");
        return BETWEEN_WORDS.matcher(words).replaceAll(" ").strip().replace(' ', '-');
    }
}
