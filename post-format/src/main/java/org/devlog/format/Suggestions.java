package org.devlog.format;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the known name that a user probably meant when they mistyped one. */
public final class Suggestions {
    private Suggestions() {}

    /** Returns the most similar name, if it starts with the typed text or shares half of its letters with it. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        return known.stream()
                .filter(name -> sharesHalfOfTheLetters(typed, name) || name.startsWith(typed))
                .max(Comparator.comparing(name -> 2 * sharedLetters(typed, name) - name.length()));
    }

    /** Returns a question to put after a sentence, such as " Did you mean title?". It is empty if no name is near. */
    public static String didYouMean(String typed, Collection<String> known) {
        return nearest(typed, known).map(Suggestions::question).orElse("");
    }

    /**
     * Like {@link #didYouMean}, but stricter, which suits a long list of names. A name must start with the typed text,
     * or be one typing mistake away from it. A long text may have two mistakes.
     */
    public static String didYouMeanStrictly(String typed, Stream<String> known) {
        int allowedTypos = typed.length() > 6 ? 2 : 1;
        return known.filter(name ->
                        (typed.length() > 3 && name.startsWith(typed)) || isWithinTypos(typed, name, allowedTypos))
                .min(Comparator.comparing(name -> Math.abs(name.length() - typed.length())))
                .map(Suggestions::question)
                .orElse("");
    }

    private static String question(String name) {
        return " Did you mean " + name + "?";
    }

    /** Tells whether two texts differ by at most this many letters that are missing, extra, wrong or swapped. */
    private static boolean isWithinTypos(String typed, String name, int allowedTypos) {
        int common = commonPrefixLength(typed, name);
        String typedRest = typed.substring(common);
        String nameRest = name.substring(common);
        if (typedRest.isEmpty() || nameRest.isEmpty()) {
            return Math.max(typedRest.length(), nameRest.length()) <= allowedTypos;
        }
        if (allowedTypos == 0) {
            return false;
        }
        int wrongLetters = startWithSwappedLetters(typedRest, nameRest) ? 2 : 1;
        return isWithinTypos(typedRest.substring(1), nameRest, allowedTypos - 1)
                || isWithinTypos(typedRest, nameRest.substring(1), allowedTypos - 1)
                || isWithinTypos(typedRest.substring(wrongLetters), nameRest.substring(wrongLetters), allowedTypos - 1);
    }

    private static int commonPrefixLength(String first, String second) {
        int length = 0;
        while (length < first.length() && length < second.length() && first.charAt(length) == second.charAt(length)) {
            length++;
        }
        return length;
    }

    private static boolean startWithSwappedLetters(String first, String second) {
        return first.length() > 1
                && second.length() > 1
                && first.charAt(0) == second.charAt(1)
                && first.charAt(1) == second.charAt(0);
    }

    private static boolean sharesHalfOfTheLetters(String typed, String name) {
        return 2 * sharedLetters(typed, name) >= Math.max(typed.length(), name.length());
    }

    /** Counts the typed letters that the name has at the same position, or one position away. Hyphens do not count. */
    private static int sharedLetters(String typed, String name) {
        int shared = 0;
        for (int i = 0; i < typed.length(); i++) {
            int position = name.indexOf(typed.charAt(i), i - 1);
            if (typed.charAt(i) != '-' && position >= 0 && position <= i + 1) {
                shared++;
            }
        }
        return shared;
    }
}
