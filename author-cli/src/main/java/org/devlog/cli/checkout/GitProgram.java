package org.devlog.cli.checkout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import org.devlog.domain.Text;
import org.devlog.siteimport.gate.CannotDecide;

/** Runs the {@code git} program in one folder. */
final class GitProgram {
    /** Git sets these variables for a hook. They would point it at another folder. */
    private static final Set<String> HOOK_VARIABLES = Set.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE");

    /** Matches the warning with which Git goes on without some rules, such as {@code unable to access '.gitignore'}. */
    private static final Pattern UNREAD_RULES =
            Pattern.compile("unable to access '[^'\\n]{0,4096}(?:\\.gitignore|info/exclude)'");

    private final Path folder;
    private final Map<List<String>, Result> results = new HashMap<>();

    /** The status is -1 if the program could not be run. */
    private record Result(int status, byte[] output, String errors) {}

    GitProgram(Path folder) {
        this.folder = folder;
    }

    /** Returns Git's output as text, or nothing when Git says no. The same question is asked only once. */
    Optional<String> ask(String... arguments) {
        Result result = results.computeIfAbsent(List.of(arguments), this::execute);
        return result.status() == 0 ? Optional.of(new String(result.output(), UTF_8)) : Optional.empty();
    }

    /**
     * Asks a question on which it depends what is private.
     *
     * @throws CannotDecide with Git's own error, if Git gives no complete answer
     */
    String require(String... arguments) {
        Result result = results.computeIfAbsent(List.of(arguments), this::execute);
        if (result.status() != 0 || UNREAD_RULES.matcher(result.errors()).find()) {
            throw new CannotDecide(
                    "Git fails in " + folder + ", so Devlog cannot tell which files are private. Nothing was sent. "
                            + Text.shorten(result.errors().strip(), 1_000));
        }
        return new String(result.output(), UTF_8);
    }

    /** Returns the fields of an output that {@code -z} separates with NUL characters. */
    static List<String> fieldsOf(String output) {
        return Arrays.stream(output.split("\0"))
                .filter(field -> !field.isEmpty())
                .toList();
    }

    /** Returns the output as bytes, and does not remember it. */
    Optional<byte[]> read(String... arguments) {
        Result result = execute(List.of(arguments));
        return result.status() == 0 ? Optional.of(result.output()) : Optional.empty();
    }

    private Result execute(List<String> arguments) {
        List<String> words = new ArrayList<>(List.of("git", "--no-optional-locks"));
        words.addAll(arguments);
        ProcessBuilder command = new ProcessBuilder(words).directory(folder.toFile());
        command.environment().keySet().removeAll(HOOK_VARIABLES);
        command.environment().put("LANGUAGE", "en");
        try {
            Process git = command.start();
            git.getOutputStream().close();
            // Git would wait for ever if it filled the pipe for errors while only its output is read.
            FutureTask<byte[]> errors = new FutureTask<>(git.getErrorStream()::readAllBytes);
            new Thread(errors, "git-errors").start();
            byte[] output = git.getInputStream().readAllBytes();
            return new Result(git.waitFor(), output, "Git says: " + new String(errors.get(), UTF_8));
        } catch (IOException | ExecutionException e) {
            return new Result(
                    -1,
                    new byte[0],
                    "The program git cannot be run. Install it, or sync a copy of the folder without .git.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new Result(-1, new byte[0], "It was interrupted.");
        }
    }
}
