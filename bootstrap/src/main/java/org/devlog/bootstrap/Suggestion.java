package org.devlog.bootstrap;

import java.util.Optional;
import java.util.Set;
import org.devlog.format.Suggestions;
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
        return Suggestions.nearest(typed, known);
    }
}
