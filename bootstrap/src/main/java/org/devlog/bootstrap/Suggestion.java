package org.devlog.bootstrap;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import picocli.CommandLine;

/** Finds the flag or command that a mistyped one was meant to be. picocli's own guess looks only at the first letters. */
final class Suggestion {
    private Suggestion() {}

    static Optional<String> of(CommandLine.UnmatchedArgumentException unknown) {
        String typed = unknown.getUnmatched().get(0).split("=", 2)[0];
        CommandLine command = unknown.getCommandLine();
        Set<String> known = typed.startsWith("-")
                ? command.getCommandSpec().optionsMap().keySet()
                : command.getSubcommands().keySet();
        return known.stream()
                .filter(name ->
                        2 * likeness(typed, name) >= Math.max(typed.length(), name.length()) || name.startsWith(typed))
                .max(Comparator.comparing(name -> 2 * likeness(typed, name) - name.length()));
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
