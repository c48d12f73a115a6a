package org.devlog.format;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    /** Asks only about a name that is a slip of two keys away, or begins with what was typed. That suits a long list. */
    public static String didYouMeanClosely(String typed, Stream<String> known) {
        return known.filter(name -> (typed.length() > 3 && name.startsWith(typed))
                        || slips(typed, name, 0, 0, typed.length() > 6 ? 2 : 1))
                .min(Comparator.comparing(name -> Math.abs(name.length() - typed.length())))
                .map(meant -> " Did you mean " + meant + "?")
                .orElse("");
    }

    /** Tells whether the rests of two texts differ by at most so many letters that are missing, extra, wrong or swapped. */
    private static boolean slips(String one, String other, int i, int j, int allowed) {
        int same = 0;
        while (i + same < one.length() && other.startsWith(one.substring(i + same, i + same + 1), j + same)) {
            same++;
        }
        int a = i + same;
        int b = j + same;
        if (a >= one.length() || b >= other.length()) {
            return Math.max(one.length() - a, other.length() - b) <= allowed;
        }
        int swapped =
                one.startsWith(other.substring(b, b + 1), a + 1) && other.startsWith(one.substring(a, a + 1), b + 1)
                        ? 2
                        : 1;
        return allowed > 0
                && Stream.of(List.of(1, 0), List.of(0, 1), List.of(swapped, swapped))
                        .anyMatch(step -> slips(one, other, a + step.get(0), b + step.get(1), allowed - 1));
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
