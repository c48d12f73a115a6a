package org.devlog.application.search;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.devlog.domain.Text;
import org.tartarus.snowball.ext.englishStemmer;

/**
 * Splits text into the words that search works on. "C++" and "C#" are words of their own. Scripts that are written
 * without spaces become overlapping pairs of characters. The index is stored, so a change here needs a new format number in {@code Rereading}.
 */
public final class Words {
    /** A longer word is cut to this many characters. */
    private static final int LONGEST = 64;

    private static final int MOST_REPEATS = 5;
    private static final int LIMIT_CHARS = 1_000_000;
    private static final ThreadLocal<englishStemmer> STEMMER = ThreadLocal.withInitial(englishStemmer::new);
    private static final Set<Character.UnicodeScript> UNSPACED = EnumSet.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA,
            Character.UnicodeScript.HANGUL,
            Character.UnicodeScript.THAI);

    /** Matches a character that no indexed word holds, such as the dot that folding makes of {@code ŀ}. */
    private static final Pattern NOT_IN_A_WORD = Pattern.compile("[^\\p{L}\\p{M}\\p{N}+#]");

    private final String text;
    private int start;
    private int end;
    private int next;

    /** Makes a cursor that stands before the first word. */
    Words(String text) {
        this.text = text;
    }

    /**
     * Returns what the index holds for a text: each word and its stem, repeated up to a few times so that frequency
     * counts.
     */
    public static String toIndex(String text) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        Words words = new Words(text);
        int chars = 0;
        while (chars < LIMIT_CHARS && words.advance()) {
            String word = words.word();
            int count = counts.merge(word, 1, Integer::sum);
            if (count <= MOST_REPEATS) {
                chars += word.length() + 1;
            }
        }
        // Marks that stand alone make an empty word.
        counts.remove("");
        StringBuilder index = new StringBuilder();
        counts.forEach((word, count) -> {
            String stem = stem(word);
            if (!stem.equals(word)) {
                index.append(word).append(' ');
            }
            index.append((stem + " ").repeat(Math.min(count, MOST_REPEATS)));
        });
        return index.toString().strip();
    }

    /** Counts words for the reading time. Two characters of an unspaced script take about as long as one word. */
    public static int count(String text) {
        int halves = 0;
        Words words = new Words(text);
        while (words.advance()) {
            halves += isUnspaced(text.codePointAt(words.start())) ? 1 : 2;
        }
        return halves / 2;
    }

    static String stem(String word) {
        englishStemmer stemmer = STEMMER.get();
        stemmer.setCurrent(word);
        stemmer.stem();
        return stemmer.getCurrent();
    }

    static boolean isUnspaced(int c) {
        return c >= 0x0e00 && (c == 'ー' || UNSPACED.contains(Character.UnicodeScript.of(c))) && isLetter(c);
    }

    /** Moves to the next word, and returns false if there is none. */
    boolean advance() {
        start = next;
        while (start < text.length() && !isLetter(text.codePointAt(start))) {
            start++;
        }
        if (start >= text.length()) {
            return false;
        }
        next = text.offsetByCodePoints(start, 1);
        if (isUnspaced(text.codePointAt(start))) {
            end = next < text.length() && isUnspaced(text.codePointAt(next)) ? text.offsetByCodePoints(next, 1) : next;
        } else {
            end = withSymbols(endOfLetters(next));
            next = end;
        }
        return true;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    String word() {
        String word = Text.cut(text.substring(start, end), LONGEST);
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) > 127) {
                return NOT_IN_A_WORD.matcher(SearchSpelling.of(word)).replaceAll("");
            }
        }
        return word.toLowerCase(Locale.ROOT);
    }

    private int endOfLetters(int from) {
        int at = from;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            if (!isLetter(c) || isUnspaced(c)) {
                break;
            }
            at += Character.charCount(c);
        }
        return at;
    }

    private int withSymbols(int at) {
        if (text.startsWith("++", at)) {
            return at + 2;
        }
        return at - start == 1 && text.startsWith("#", at) ? at + 1 : at;
    }

    static boolean isLetter(int c) {
        return Character.isLetterOrDigit(c) || (c >= 0x300 && isMark(Character.getType(c)));
    }

    private static boolean isMark(int type) {
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }
}
