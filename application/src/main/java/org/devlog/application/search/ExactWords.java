package org.devlog.application.search;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The parts of a search that are meant letter for letter: a phrase in quotation marks, which a post must have, and a
 * name such as {@code open_limit} or {@code 7.8.9}, which puts the posts that have it first. Letter case does not
 * count.
 */
public final class ExactWords {
    /** Matches a phrase in quotation marks, such as {@code "write ahead"} or {@code «write ahead»}. */
    private static final Pattern PHRASE = Pattern.compile("[\"“„«]([^\"“”„«»]++)[\"“”»]");
    /** Matches a name that has punctuation inside, such as {@code open_limit} or {@code 7.8.9}. */
    private static final Pattern NAME =
            Pattern.compile("(?<![\\p{L}\\p{N}])[\\p{L}\\p{N}]++(?:[_.:/@-]++[\\p{L}\\p{N}]++)++");

    /** Splits {@code write, ahead} into its two words. */
    private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\p{M}\\p{N}+#]+");

    /** Each phrase is a list of its words. */
    private final List<List<String>> phrases;

    /** Each name is a list of one word. */
    private final List<List<String>> names;

    ExactWords(String typed) {
        phrases = PHRASE.matcher(typed)
                .results()
                .map(phrase -> SEPARATOR
                        .splitAsStream(phrase.group(1))
                        .filter(word -> !word.isEmpty())
                        .toList())
                .filter(words -> !words.isEmpty())
                .toList();
        names = NAME.matcher(typed).results().map(name -> List.of(name.group())).toList();
    }

    public boolean isEmpty() {
        return phrases.isEmpty() && names.isEmpty();
    }

    public boolean hasPhrases() {
        return !phrases.isEmpty();
    }

    public boolean phrasesAreIn(String text) {
        return phrases.stream().allMatch(phrase -> indexOf(phrase, text) >= 0);
    }

    public boolean namesAreIn(String text) {
        return names.stream().allMatch(name -> indexOf(name, text) >= 0);
    }

    /** Returns the position of the first phrase or name that the text has. */
    OptionalInt firstIn(String text) {
        return Stream.concat(phrases.stream(), names.stream())
                .mapToInt(words -> indexOf(words, text))
                .filter(at -> at >= 0)
                .findFirst();
    }

    private static int indexOf(List<String> words, String text) {
        String first = words.get(0);
        for (int start = 0; start + first.length() <= text.length(); start++) {
            if (text.regionMatches(true, start, first, 0, first.length()) && !continuesWord(text, start - 1)) {
                int end = endOfWords(words.subList(1, words.size()), text, start + first.length());
                if (end >= 0 && !continuesWord(text, end)) {
                    return start;
                }
            }
        }
        return -1;
    }

    /** Returns the end of these words if they follow a position, each after a separator. Otherwise returns -1. */
    private static int endOfWords(List<String> words, String text, int from) {
        Matcher separator = SEPARATOR.matcher(text);
        int end = from;
        for (String word : words) {
            if (!separator.region(end, text.length()).lookingAt()
                    || !text.regionMatches(true, separator.end(), word, 0, word.length())) {
                return -1;
            }
            end = separator.end() + word.length();
        }
        return end;
    }

    private static boolean continuesWord(String text, int at) {
        return at >= 0
                && at < text.length()
                && Words.isLetter(text.charAt(at))
                && !SearchSpelling.isOptional(text.charAt(at))
                && !Words.isUnspaced(text.charAt(at));
    }
}
