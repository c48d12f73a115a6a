package org.devlog.cli.checkout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.Digest;
import org.jspecify.annotations.Nullable;

/** Asks the {@code git} program about the repository that a folder is in. It only reads. Paths are relative to the folder. */
public final class Git {
    private static final int MOST_VERSIONS = 100;
    private static final String COMMIT = "--format=%H %ct %ae %at %s";

    private final Path folder;
    private final List<String> facts;
    private final Map<List<String>, Optional<String>> answers = new HashMap<>();
    private @Nullable Set<String> uncommitted;
    private @Nullable Map<String, Instant> firstCommits;

    /**
     * A commit.
     *
     * @param change a digest of its author, date and subject, which a rebase keeps
     */
    public record Commit(String id, Instant time, String change) {
        static Commit parse(String line) {
            String[] parts = line.split(" ", 3);
            return new Commit(
                    parts[0],
                    Instant.ofEpochSecond(Long.parseLong(parts[1])),
                    Digest.of(parts[2]).substring(0, 12));
        }
    }

    private Git(Path folder) {
        this.folder = folder;
        facts = ask("rev-parse", "--absolute-git-dir", "--is-shallow-repository", "--show-prefix").stream()
                .flatMap(String::lines)
                .toList();
    }

    /** Returns nothing for a folder that is in no repository, or that its repository ignores as a whole. */
    static Optional<Git> at(Path folder, Consumer<String> warn) {
        if (Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .noneMatch(top -> Files.exists(top.resolve(".git/HEAD")) || Files.isRegularFile(top.resolve(".git")))) {
            return Optional.empty();
        }
        Git git = new Git(folder);
        if (git.facts.size() < 3) {
            warn.accept("\"git status\" does not work in " + folder
                    + ", so files that Git ignores are read too, and only their times tell whether they are behind.");
            return Optional.empty();
        }
        return git.prefix().isEmpty()
                        || git.ask("check-ignore", "-q", "--no-index", ".").isEmpty()
                        || git.tracksAnything()
                ? Optional.of(git)
                : Optional.empty();
    }

    Path gitFolder() {
        return Path.of(facts.get(0));
    }

    public boolean isShallow() {
        return facts.get(1).equals("true");
    }

    /** Returns nothing before the first commit. */
    public Optional<Commit> head() {
        return log("-1", "HEAD").findFirst();
    }

    /** Returns the time at which a shallow clone's history is cut off. Any commit that it builds on and lacks is no newer. */
    public Instant cutOff() {
        return log("--max-parents=0", "HEAD")
                .map(Commit::time)
                .max(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
    }

    /** The name is empty on a detached head. */
    String branch() {
        return ask("symbolic-ref", "-q", "HEAD").orElse("").strip();
    }

    /** Lists the ignored files, and the wholly ignored folders, each with a slash at its end. */
    List<String> ignored() {
        return paths("ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory")
                .toList();
    }

    /** Lists the files that differ from the head commit. */
    Set<String> uncommitted() {
        if (uncommitted == null) {
            uncommitted = paths("status", "--porcelain", "-z", "--untracked-files=all", "--no-renames", "--", ".")
                    .map(line -> line.substring("XY ".length() + prefix().length()))
                    .collect(Collectors.toSet());
        }
        return uncommitted;
    }

    public boolean isAncestor(String commit, String of) {
        boolean isHead = of.equals("HEAD")
                && head().filter(head -> head.id().equals(commit)).isPresent();
        return isHead || ask("merge-base", "--is-ancestor", commit, of).isPresent();
    }

    /** Tells whether the head's history has a rebased copy of a commit, made at or after {@code since}. */
    public boolean hasChange(String change, Instant since) {
        return log("--since=@" + (since.getEpochSecond() - 1) + " +0000", "HEAD")
                .anyMatch(commit -> commit.change().equals(change));
    }

    /** Lists the commits that changed a file, newest first. */
    public List<Commit> changesTo(String path) {
        return log("-" + MOST_VERSIONS, "--full-history", "HEAD", "--", ":(literal)" + path)
                .toList();
    }

    /** Gives each file the time at which its author first committed it, under this name or an earlier one. */
    Map<String, Instant> firstCommits() {
        if (firstCommits == null) {
            firstCommits = new HashMap<>();
            Iterator<String> fields = paths(
                            "-c",
                            "diff.renameLimit=2000",
                            "log",
                            "--no-show-signature",
                            "--reverse",
                            "-z",
                            "-M",
                            "--diff-filter=AR",
                            "--name-status",
                            "--format=%at",
                            "HEAD")
                    .map(String::strip)
                    .iterator();
            Map<String, Instant> inRepository = new HashMap<>();
            for (Instant time = Instant.EPOCH; fields.hasNext(); ) {
                String field = fields.next();
                if (field.matches("\\d+")) {
                    time = Instant.ofEpochSecond(Long.parseLong(field));
                } else if (field.matches("A|R\\d+")) {
                    Instant first = field.equals("A") ? time : inRepository.getOrDefault(fields.next(), time);
                    inRepository.put(fields.next(), first);
                }
            }
            Map<String, Instant> here = firstCommits;
            inRepository.forEach((path, time) ->
                    here.put(path.startsWith(prefix()) ? path.substring(prefix().length()) : "/" + path, time));
        }
        return firstCommits;
    }

    public Optional<byte[]> fileAt(Commit commit, String path) {
        return run(List.of("cat-file", "blob", commit.id() + ":./" + path));
    }

    private boolean tracksAnything() {
        return paths("ls-files", "-z").findAny().isPresent();
    }

    private String prefix() {
        return facts.get(2);
    }

    private Stream<Commit> log(String... arguments) {
        return ask(Stream.concat(Stream.of("log", "--no-show-signature", COMMIT), Stream.of(arguments))
                        .toArray(String[]::new))
                .stream()
                .flatMap(String::lines)
                .map(Commit::parse);
    }

    private Stream<String> paths(String... arguments) {
        return ask(arguments).stream()
                .flatMap(text -> Arrays.stream(text.split("\0")))
                .filter(path -> !path.isEmpty());
    }

    private Optional<String> ask(String... arguments) {
        return answers.computeIfAbsent(List.of(arguments), asked -> run(asked).map(bytes -> new String(bytes, UTF_8)));
    }

    /** Returns nothing when Git says no, fails, or is not installed. A hook's variables would point it at another folder. */
    private Optional<byte[]> run(List<String> arguments) {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of("git", "--no-optional-locks"), arguments.stream())
                                .toList())
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        command.environment().keySet().removeAll(Set.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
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
