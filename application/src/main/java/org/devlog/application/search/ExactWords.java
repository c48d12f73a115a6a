package org.devlog.application.search;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The parts of a search that are meant letter for letter: a phrase in quotation marks, which a post must have, and a
 * name such as {@code open_limit} or {@code 7.8.9}, which puts the posts that have it first. Letter case does not
 * count.
 */
public final class ExactWords {
    /** Matches what separates two words, such as {@code ", "}. */
    private static final String BETWEEN = "[^\\p{L}\\p{M}\\p{N}+#]+";
    /** Matches a phrase in quotation marks, such as {@code "write ahead"} or {@code «write ahead»}. */
    private static final Pattern PHRASE = Pattern.compile("[\"“„«]([^\"“”«»]+)[\"“”»]");
    /** Matches a name that has punctuation inside, such as {@code open_limit} or {@code 7.8.9}. */
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}]++(?:[_.:/@-]++[\\p{L}\\p{N}]++)++");

    /** Splits {@code write, ahead} into its two words. */
    private static final Pattern SEPARATOR = Pattern.compile(BETWEEN);

    private static final int ANY_CASE = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;

    private final List<Pattern> phrases;
    private final List<Pattern> names;

    ExactWords(String typed) {
        phrases = PHRASE.matcher(typed)
                .results()
                .map(phrase -> SEPARATOR
                        .splitAsStream(phrase.group(1))
                        .filter(word -> !word.isEmpty())
                        .map(Pattern::quote)
                        .collect(Collectors.joining(BETWEEN + "+")))
                .filter(words -> !words.isEmpty())
                .map(words -> Pattern.compile(words, ANY_CASE))
                .toList();
        names = NAME.matcher(typed)
                .results()
                .map(name -> Pattern.compile(Pattern.quote(name.group()), ANY_CASE))
                .toList();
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

    private static int indexOf(Pattern words, String text) {
        for (Matcher found = words.matcher(text); found.find(); ) {
            if (!continuesWord(text, found.start() - 1) && !continuesWord(text, found.end())) {
                return found.start();
            }
        }
        return -1;
    }

    private static boolean continuesWord(String text, int at) {
        return at >= 0
                && at < text.length()
                && Words.isLetter(text.charAt(at))
                && !SearchSpelling.isOptional(text.charAt(at))
                && !Words.isUnspaced(text.charAt(at));
    }
}
