package org.devlog.bootstrap.kills;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.devlog.adapter.api.certs.PrivateFiles;
import org.devlog.application.contract.Instance;
import org.devlog.application.contract.Storage;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.Finding;
import org.devlog.domain.Failure;

/**
 * For {@code bin/kills}: kills a writing process again and again. After each kill, every post must be in one of two
 * states: as its last acknowledged write left it, or as the interrupted write would have left it.
 */
public final class Kills {
    /** For each new database, the first kill is aimed at the migration. Then one kill is aimed at each step. */
    private static final int KILLS_PER_DATABASE = 1 + Step.values().length;

    private static final int MAX_DELAY_MILLIS = 40;
    private static final int WRITER_TIMEOUT_SECONDS = 60;

    private final Random random = new Random(1);
    private final Map<String, Integer> totals = new TreeMap<>();
    private final Map<String, Progress> posts = new HashMap<>();
    private final List<String> javaFlags;

    /** How many steps of one post have begun, and how many are done. */
    private record Progress(int begun, int done) {}

    Kills(List<String> javaFlags) {
        this.javaFlags = javaFlags;
    }

    /** Takes a kind of database, the number of kills, and then flags for the writer's JVM. */
    public static void main(String[] arguments) throws Exception {

        Map<String, Integer> totals = new Kills(List.of(arguments).subList(2, arguments.length))
                .run(arguments[0], Integer.parseInt(arguments[1]));
        System.out.println(arguments[0] + ": nothing lost and nothing partial. " + totals);
        System.exit(0);
    }

    Map<String, Integer> run(String kind, int kills) throws Exception {
        Path work = Files.createTempDirectory("devlog-kills");
        try (Databases databases = Databases.named(kind)) {
            Map<String, String> settings = Map.of();
            for (int kill = 0; totals.getOrDefault("kills", 0) < kills; kill++) {
                assertThat(kill)
                        .as("tries, of which most must end in a kill")
                        .isLessThan(2 * kills + KILLS_PER_DATABASE);
                int turn = kill % KILLS_PER_DATABASE;
                if (turn == 0) {
                    settings = databases.fresh(work.resolve("database" + kill));
                    PrivateFiles.deleteAll(
                            Files.createDirectories(work.resolve("database" + (kill - KILLS_PER_DATABASE))));
                    posts.clear();
                }
                killAt(
                        turn == 0 ? "Migrating schema" : DoomedWriter.BEGUN + " " + Step.values()[turn - 1],
                        start(settings, "k" + kill));
                if (random.nextInt(4) == 0 && databases.crash()) {
                    count("kills of the database too");
                }
                checkWithRetries(settings, "after" + kill);
            }
        }
        PrivateFiles.deleteAll(work);
        return totals;
    }

    private Process start(Map<String, String> settings, String prefix) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(ProcessHandle.current().info().command().orElseThrow()));
        command.addAll(javaFlags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), DoomedWriter.class.getName(), prefix));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().putAll(settings);
        return builder.start();
    }

    /**
     * Kills the writer soon after it prints {@code trigger}. The first writes are slow while classes load, so for a
     * step it waits for the second or third time.
     */
    private void killAt(String trigger, Process writer) throws IOException {
        killAfter(writer, TimeUnit.SECONDS.toMillis(WRITER_TIMEOUT_SECONDS));
        int triggersLeft = trigger.startsWith(DoomedWriter.BEGUN) ? 2 + random.nextInt(2) : 1;
        List<String> output = new ArrayList<>();
        try (BufferedReader lines = writer.inputReader()) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                output.add(line);
                if (line.contains(trigger) && --triggersLeft == 0) {
                    killAfter(writer, random.nextInt(MAX_DELAY_MILLIS));
                }
            }
        }
        writer.onExit().join();
        count(triggersLeft <= 0 ? "kills" : "writers that timed out first");
        if (triggersLeft <= 0 && !output.contains(DoomedWriter.READY)) {
            count("kills in a migration");
        }
        recordProgress(output);
    }

    /** Killing through the process handle leaves the output open, so every acknowledgement can still be read. */
    private static void killAfter(Process writer, long millis) {
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS).execute(writer.toHandle()::destroyForcibly);
    }

    private void recordProgress(List<String> output) {

        for (String line : output) {
            String[] words = line.split(" ", -1);
            if (words[0].equals(DoomedWriter.BEGUN) || words[0].equals(DoomedWriter.DONE)) {
                int steps = Step.valueOf(words[1]).ordinal() + 1;
                posts.put(words[2], new Progress(steps, words[0].equals(DoomedWriter.DONE) ? steps : steps - 1));
            }
        }
        totals.merge(
                "acknowledged writes",
                (int) output.stream()
                        .filter(line -> line.startsWith(DoomedWriter.DONE))
                        .count(),
                Integer::sum);
        posts.values().stream()
                .filter(post -> post.begun() > post.done())
                .forEach(post -> count("cut short: " + Step.values()[post.done()]));
    }

    /** A database may hold a dead writer's lock for some seconds. */
    private void checkWithRetries(Map<String, String> settings, String prefix) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                check(settings, prefix + "try" + attempt);
                return;
            } catch (Failure.Unavailable e) {
                assertThat(attempt).as(e.reason()).isLessThan(10);
            }
        }
    }

    /**
     * An interrupted write may have been stored or not. Whichever this check finds, later checks must find the same.
     */
    private void check(Map<String, String> settings, String ownSlug) throws IOException {
        try (BlogStore store = DoomedWriter.open(settings)) {
            Storage storage = DoomedWriter.storageOf(store);
            Instance blog = new Instance(storage);
            Step.CREATE.run(blog, ownSlug);
            assertThat(store.check()).noneMatch(finding -> finding.level() == Finding.Level.FAULT);
            posts.replaceAll((slug, post) -> {
                Step.Stored found = Step.find(blog, storage, slug);
                assertThat(found)
                        .as("%s after %s", slug, post)
                        .isIn(Step.AFTER.get(post.done()), Step.AFTER.get(post.begun()));
                int steps = found.equals(Step.AFTER.get(post.done())) ? post.done() : post.begun();
                return new Progress(steps, steps);
            });
        }
    }

    private void count(String what) {
        totals.merge(what, 1, Integer::sum);
    }
}
