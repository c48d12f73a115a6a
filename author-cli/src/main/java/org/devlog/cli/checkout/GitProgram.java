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

/** Runs the {@code git} program in one folder. */
final class GitProgram {
    /** Git sets these variables for a hook. They would point it at another folder. */
    private static final Set<String> HOOK_VARIABLES = Set.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE");

    private final Path folder;
    private final Map<List<String>, Optional<String>> answers = new HashMap<>();

    GitProgram(Path folder) {
        this.folder = folder;
    }

    /** Returns Git's output as text. The same question is asked only once. */
    Optional<String> ask(String... arguments) {
        return answers.computeIfAbsent(
                List.of(arguments), question -> run(question).map(bytes -> new String(bytes, UTF_8)));
    }

    /** Returns the fields of an output that {@code -z} separates with NUL characters. */
    List<String> askForFields(String... arguments) {
        return Arrays.stream(ask(arguments).orElse("").split("\0"))
                .filter(field -> !field.isEmpty())
                .toList();
    }

    /** Returns nothing when Git says no, fails, or is not installed. */
    Optional<byte[]> run(List<String> arguments) {
        List<String> words = new ArrayList<>(List.of("git", "--no-optional-locks"));
        words.addAll(arguments);
        ProcessBuilder command =
                new ProcessBuilder(words).directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
        command.environment().keySet().removeAll(HOOK_VARIABLES);
        try {
            Process git = command.start();
            git.getOutputStream().close();
            byte[] output = git.getInputStream().readAllBytes();
            return git.waitFor() == 0 ? Optional.of(output) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }
}
