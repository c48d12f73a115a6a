package org.devlog.cli.checkout;

import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.Digest;
import org.jspecify.annotations.Nullable;

/** Answers questions about the repository that a folder is in. It only reads. Paths are relative to the folder. */
public final class Git {
    private static final int MOST_VERSIONS = 100;
    private static final String COMMIT_FORMAT = "--format=%H %ct %ae %at %s";

    private final GitProgram program;
    private final Path gitFolder;
    private final boolean shallow;

    /** The folder's path inside the repository, with a slash at its end. It is empty for the top folder. */
    private final String prefix;

    private @Nullable Set<String> uncommittedPaths;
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

    private Git(GitProgram program, Path gitFolder, boolean shallow, String prefix) {
        this.program = program;
        this.gitFolder = gitFolder;
        this.shallow = shallow;
        this.prefix = prefix;
    }

    /**
     * Returns nothing for a folder that is in no repository, or that its repository ignores as a whole.
     *
     * @throws CannotDecide if the folder is in a repository, and Git does not work there
     */
    static Optional<Git> at(Path folder) {
        if (!isInRepository(folder)) {
            return Optional.empty();
        }
        GitProgram program = new GitProgram(folder);
        List<String> facts = program.require(
                        "rev-parse", "--absolute-git-dir", "--is-shallow-repository", "--show-prefix")
                .lines()
                .toList();
        Git git = new Git(
                program, Path.of(facts.get(0)), facts.get(1).equals("true"), facts.size() > 2 ? facts.get(2) : "");
        return git.ignoresWholeFolder() ? Optional.empty() : Optional.of(git);
    }

    /** Tells whether a repository starts in this folder. A damaged one counts, but an empty folder named .git does not. */
    static boolean startsIn(Path folder) {
        File marker = folder.resolve(".git").toFile();
        String[] names = marker.list();
        return names == null ? marker.exists() : names.length > 0;
    }

    Path gitFolder() {
        return gitFolder;
    }

    public boolean isShallow() {
        return shallow;
    }

    /** Returns nothing before the first commit. */
    public Optional<Commit> head() {
        return log("-1", "HEAD").findFirst();
    }

    /** Returns the time of a shallow clone's oldest commit. The commits that the clone lacks before it are no newer. */
    public Instant cutOff() {
        return log("--max-parents=0", "HEAD")
                .map(Commit::time)
                .max(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
    }

    /** The name is empty on a detached head. */
    String branch() {
        return program.ask("symbolic-ref", "-q", "HEAD").orElse("").strip();
    }

    /** Lists the ignored files, and the wholly ignored folders. A folder has a slash at its end. */
    List<String> ignoredPaths() {
        return GitProgram.fieldsOf(
                program.require("ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"));
    }

    /** Lists the files that differ from the head commit. */
    Set<String> uncommittedPaths() {
        if (uncommittedPaths == null) {
            uncommittedPaths = GitProgram.fieldsOf(program.require(
                            "status", "--porcelain", "-z", "--untracked-files=all", "--no-renames", "--", "."))
                    .stream()
                    .map(line -> line.substring("XY ".length() + prefix.length()))
                    .collect(Collectors.toSet());
        }
        return uncommittedPaths;
    }

    /** A commit counts as its own ancestor. */
    public boolean isAncestor(String commit, String descendant) {
        if (descendant.equals("HEAD") && head().map(Commit::id).orElse("").equals(commit)) {
            return true;
        }
        return program.ask("merge-base", "--is-ancestor", commit, descendant).isPresent();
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

    /** Returns the file's content in that commit, or nothing if the commit has no such file. */
    public Optional<byte[]> fileAt(Commit commit, String path) {
        return program.read("cat-file", "blob", commit.id() + ":./" + path);
    }

    /** Gives each file the time at which its author first committed it, under this name or an earlier one. */
    Map<String, Instant> firstCommits() {
        if (firstCommits == null) {
            firstCommits = new HashMap<>();
            for (Map.Entry<String, Instant> file : firstCommitsInRepository().entrySet()) {
                if (file.getKey().startsWith(prefix)) {
                    firstCommits.put(file.getKey().substring(prefix.length()), file.getValue());
                }
            }
        }
        return firstCommits;
    }

    /** For each commit Git prints its time, then "A" with each added path, and "R" with an old and a new path. */
    private Map<String, Instant> firstCommitsInRepository() {
        Iterator<String> fields = GitProgram.fieldsOf(program.ask(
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
                        .orElse(""))
                .stream()
                .map(String::strip)
                .filter(field -> !field.isEmpty())
                .iterator();
        Map<String, Instant> times = new HashMap<>();
        Instant commitTime = Instant.EPOCH;
        while (fields.hasNext()) {
            String field = fields.next();
            if (field.equals("A")) {
                times.put(fields.next(), commitTime);
            } else if (field.startsWith("R")) {
                Instant timeOfOldPath = times.getOrDefault(fields.next(), commitTime);
                times.put(fields.next(), timeOfOldPath);
            } else if (Character.isDigit(field.charAt(0))) {
                commitTime = Instant.ofEpochSecond(Long.parseLong(field));
            }
        }
        return times;
    }

    private static boolean isInRepository(Path folder) {
        for (Path parent = folder; parent != null; parent = parent.getParent()) {
            if (startsIn(parent)) {
                return true;
            }
        }
        return false;
    }

    private boolean ignoresWholeFolder() {
        return !prefix.isEmpty()
                && program.ask("check-ignore", "-q", "--no-index", ".").isPresent()
                && GitProgram.fieldsOf(program.require("ls-files", "-z")).isEmpty();
    }

    private Stream<Commit> log(String... options) {
        List<String> arguments = new ArrayList<>(List.of("log", "--no-show-signature", COMMIT_FORMAT));
        arguments.addAll(List.of(options));
        return program.ask(arguments.toArray(String[]::new)).orElse("").lines().map(Commit::parse);
    }
}
