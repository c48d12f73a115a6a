package org.devlog.bootstrap;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Optional;
import java.util.Set;
import org.devlog.cli.terminal.Messages;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
import org.devlog.format.Suggestions;
import picocli.CommandLine;

/** Tells the user why a command failed. Each method returns the exit status. */
record CommandErrors(Terminal terminal) {
    private static final int FAILED = 1;
    private static final int WRONG_USAGE = 2;

    int reportWrongUsage(CommandLine.ParameterException error) {
        CommandLine command = error.getCommandLine();
        String message = String.valueOf(error.getMessage());
        if (message.startsWith("Missing required subcommand")) {
            command.usage(command.getErr(), command.getColorScheme());
            return WRONG_USAGE;
        }
        terminal.fail(message);
        if (error instanceof CommandLine.UnmatchedArgumentException unknown) {
            nearestKnownName(unknown).ifPresent(name -> terminal.note("Did you mean " + name + "?"));
        }
        terminal.note("See: " + command.getCommandSpec().qualifiedName() + " --help");
        return WRONG_USAGE;
    }

    /** Reports an expected failure in one line. Anything else is a bug, and is thrown again for its stack trace. */
    int reportFailure(Exception failure) throws Exception {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Failure expected) {
                terminal.fail(expected.reason());
                return FAILED;
            }
            if (cause instanceof IOException io) {
                String file = io instanceof FileSystemException fileError ? fileError.getFile() + ": " : "";
                terminal.fail(file + Messages.cause(io));
                return FAILED;
            }
        }
        throw failure;
    }

    int reportMissingClass(NoClassDefFoundError error) {
        terminal.fail("A class is missing: " + error.getMessage()
                + ". If a storage adapter needs it, put its jar in DEVLOG_ADAPTERS too.");
        return FAILED;
    }

    /** Finds the flag or command that the user meant to type. picocli's own guess looks only at the first letters. */
    private static Optional<String> nearestKnownName(CommandLine.UnmatchedArgumentException unknown) {
        String typed = unknown.getUnmatched().get(0).split("=", 2)[0];
        CommandLine command = unknown.getCommandLine();
        Set<String> known = typed.startsWith("-")
                ? command.getCommandSpec().optionsMap().keySet()
                : command.getSubcommands().keySet();
        return Suggestions.nearest(typed, known);
    }
}
