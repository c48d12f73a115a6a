package org.devlog.application;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the name that a mistyped one was meant to be. */
public final class Suggestions {
    private Suggestions() {}

    public static Optional<String> nearest(String typed, Collection<String> known) {
        return known.stream()
                .filter(name ->
                        2 * likeness(typed, name) >= Math.max(typed.length(), name.length()) || name.startsWith(typed))
                .max(Comparator.comparing(name -> 2 * likeness(typed, name) - name.length()));
    }

    /** Returns a question to put after a sentence, or nothing. */
    public static String didYouMean(String typed, Collection<String> known) {
        return nearest(typed, known)
                .map(meant -> " Did you mean " + meant + "?")
                .orElse("");
    }

    /** Returns how many of the typed letters the name also has near the same place. */
    private static int likeness(String typed, String name) {
        return (int) IntStream.range(0, typed.length())
                .filter(i -> typed.charAt(i) != '-'
                        && name.substring(Math.min(name.length(), Math.max(0, i - 1)), Math.min(name.length(), i + 2))
                                        .indexOf(typed.charAt(i))
                                >= 0)
                .count();
    }
}
