package org.devlog.application.search;

import java.util.Map;
import java.util.Set;
import org.devlog.domain.address.Spelling;

/**
 * Spells a word in the way that search compares it. Besides letter case and accents, it removes the marks that writers
 * of a script may leave out, such as Arabic and Hebrew vowels. In Hindi, Thai or Japanese a mark makes another word, so
 * it stays.
 */
public final class SearchSpelling {
    private static final Set<Character.UnicodeBlock> WITH_OPTIONAL_MARKS = Set.of(
            Character.UnicodeBlock.ARABIC,
            Character.UnicodeBlock.ARABIC_EXTENDED_A,
            Character.UnicodeBlock.HEBREW,
            Character.UnicodeBlock.SYRIAC,
            Character.UnicodeBlock.SAMARITAN,
            Character.UnicodeBlock.MANDAIC,
            Character.UnicodeBlock.CYRILLIC,
            Character.UnicodeBlock.COMBINING_DIACRITICAL_MARKS_EXTENDED,
            Character.UnicodeBlock.COMBINING_DIACRITICAL_MARKS_SUPPLEMENT,
            Character.UnicodeBlock.VEDIC_EXTENSIONS);

    /** The Arabic tatweel only makes a word wider. */
    private static final int TATWEEL = 0x0640;

    private static final int ALEF = 0x0627;

    /** The forms of alef that people type as a plain alef, and the Persian keyboard's yeh and kaf. */
    private static final Map<Integer, Integer> SAME_LETTERS =
            Map.of(0x0622, ALEF, 0x0623, ALEF, 0x0625, ALEF, 0x0671, ALEF, 0x06cc, 0x064a, 0x06a9, 0x0643);

    private SearchSpelling() {}

    public static String of(String text) {
        StringBuilder plain = new StringBuilder();
        Spelling.folded(text)
                .codePoints()
                .filter(c -> !isOptional(c))
                .forEach(c -> plain.appendCodePoint(SAME_LETTERS.getOrDefault(c, c)));
        return plain.toString();
    }

    /**
     * Tells whether the formats 1 and 2 indexed other words for a text. They kept the optional marks, and ended a word
     * at a vowel sign that takes up space, as most do in Hindi.
     */
    public static boolean differsFromFormat2(String text) {
        return text.codePoints().anyMatch(c -> Character.getType(c) == Character.COMBINING_SPACING_MARK)
                || !of(text).equals(Spelling.folded(text));
    }

    static boolean isOptional(int c) {
        return c == TATWEEL
                || (Character.getType(c) == Character.NON_SPACING_MARK
                        && WITH_OPTIONAL_MARKS.contains(Character.UnicodeBlock.of(c)));
    }
}
