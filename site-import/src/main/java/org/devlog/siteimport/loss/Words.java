package org.devlog.siteimport.loss;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Splits a text into the words that are compared. Letter case and punctuation do not count. */
final class Words {
    /** Matches "Word" and "42". In a script without spaces, each character is a word. */
    private static final Pattern WORD = Pattern.compile(
            "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]|[\\p{L}\\p{M}\\p{N}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]++");

    private Words() {}

    /** A word in lower case, and where it lies in its text. */
    record Word(String text, int start, int end) {}

    static List<Word> in(String text) {
        return WORD.matcher(text)
                .results()
                .map(word -> new Word(word.group().toLowerCase(Locale.ROOT), word.start(), word.end()))
                .toList();
    }
}
