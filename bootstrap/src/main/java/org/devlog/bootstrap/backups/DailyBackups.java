package org.devlog.bootstrap.backups;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.adapter.api.certs.PrivateFiles;
import org.devlog.application.provider.BlogStore;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.domain.Failure;
import org.slf4j.LoggerFactory;

/**
 * Keeps one backup for each of the last days on this instance's disk. An old backup is deleted only after a new one is
 * complete.
 */
public final class DailyBackups {
    /** The first backup waits, so that it does not slow the start. */
    private static final Duration FIRST_DELAY = Duration.ofMinutes(10);

    private static final Duration CHECK_INTERVAL = Duration.ofHours(1);

    /** Matches the name of a daily backup, such as {@code daily-2026-01-31.db}. */
    private static final Pattern DAILY_BACKUP = Pattern.compile("daily-\\d{4}-\\d\\d-\\d\\d\\.db");

    private final BlogStore store;
    private final Path folder;
    private final int daysKept;
    private final Clock clock;
    private Instant nextCheck;

    public DailyBackups(BlogStore store, Settings settings, Clock clock) {
        this.store = store;
        this.clock = clock;
        folder = folderOf(settings);
        daysKept = settings.dailyBackups();
        nextCheck = clock.instant().plus(FIRST_DELAY);
    }

    /** Describes the newest backup, for {@code doctor}. */
    public static String describeNewest(Settings settings) throws IOException {
        if (settings.dailyBackups() == 0) {
            return "off";
        }
        Path folder = folderOf(settings);
        List<Path> backups = Files.isDirectory(folder) ? newestFirst(folder) : List.of();
        if (backups.isEmpty()) {
            return "none yet; the server makes the first one ten minutes after it starts, if its storage supports backups";
        }
        return "the newest is " + backups.get(0);
    }

    public static Path folderOf(Settings settings) {
        return settings.dataFolder().resolve("backups");
    }

    /** Makes today's backup if it is missing. This is called often, and checks at most once an hour. */
    public void makeIfDue() {
        Instant now = clock.instant();
        if (daysKept == 0 || now.isBefore(nextCheck)) {
            return;
        }
        nextCheck = now.plus(CHECK_INTERVAL);
        Path today = folder.resolve("daily-" + LocalDate.ofInstant(now, ZoneOffset.UTC) + ".db");
        try {
            if (!Files.exists(today)) {
                make(today);
            }
        } catch (Failure.Unsupported unsupported) {
            nextCheck = Instant.MAX;
            LoggerFactory.getLogger(DailyBackups.class)
                    .info("There will be no daily backups, since the storage adapter cannot make them.");
        } catch (IOException | Failure e) {
            LoggerFactory.getLogger(DailyBackups.class)
                    .error("The daily backup failed, and is tried again in an hour: {}", e.getMessage());
        }
    }

    private void make(Path file) throws IOException {
        PrivateFiles.createFolder(folder);
        deleteLeftovers();
        List<Path> earlier = newestFirst(folder);
        if (!earlier.isEmpty() && Files.getFileStore(folder).getUsableSpace() < 3 * Files.size(earlier.get(0))) {
            throw new IOException(
                    "A new backup would leave too little disk space for the database. Free some space, or lower DEVLOG_BACKUPS and delete old backups from "
                            + folder);
        }
        store.backUp(file);
        for (Path old : earlier.stream().skip(daysKept - 1L).toList()) {
            Files.deleteIfExists(old);
        }
    }

    /** A backup that was interrupted leaves hidden files. A recent one may belong to a backup that is still running. */
    private void deleteLeftovers() throws IOException {
        Instant cutoff = Instant.now().minus(CHECK_INTERVAL);
        for (Path file : list(folder, name -> name.startsWith("."))) {
            if (Files.getLastModifiedTime(file).toInstant().isBefore(cutoff)) {
                PrivateFiles.deleteAll(file);
            }
        }
    }

    private static List<Path> newestFirst(Path folder) throws IOException {
        return list(folder, DAILY_BACKUP.asMatchPredicate());
    }

    private static List<Path> list(Path folder, Predicate<String> hasWantedName) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> hasWantedName.test(file.getFileName().toString()))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }
}
