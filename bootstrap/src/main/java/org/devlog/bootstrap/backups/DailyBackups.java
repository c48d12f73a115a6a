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
import java.util.stream.Stream;
import org.devlog.adapter.api.certs.PrivateFiles;
import org.devlog.application.provider.BlogStore;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.domain.Failure;
import org.slf4j.LoggerFactory;

/** Keeps one backup for each of the last days on this instance's disk. An old one goes only once a new one is whole. */
public final class DailyBackups {
    /** The first waits, so that it does not slow the start. */
    private static final Duration FIRST = Duration.ofMinutes(10);

    private static final Duration RETRY = Duration.ofHours(1);

    private static final String DAILY = "daily-\\d{4}-\\d\\d-\\d\\d\\.db";

    private final BlogStore store;
    private final Path folder;
    private final int kept;
    private final Clock clock;
    private Instant nextLook;

    public DailyBackups(BlogStore store, Settings settings, Clock clock) {
        this.store = store;
        this.clock = clock;
        folder = folderOf(settings);
        kept = settings.dailyBackups();
        nextLook = clock.instant().plus(FIRST);
    }

    /** Says for {@code doctor} which is the newest. */
    public static String state(Settings settings) throws IOException {
        if (settings.dailyBackups() == 0) {
            return "off";
        }
        return (Files.isDirectory(folderOf(settings)) ? named(folderOf(settings), DAILY) : List.<Path>of())
                .stream()
                        .findFirst()
                        .map(newest -> "the newest is " + newest)
                        .orElse(
                                "none yet; if \"devlog backup\" works, the server makes the first ten minutes after it starts");
    }

    public static Path folderOf(Settings settings) {
        return settings.dataFolder().resolve("backups");
    }

    /** Makes today's if it is missing. It is called often, and mostly does nothing. */
    public void follow() {
        Instant now = clock.instant();
        if (kept == 0 || now.isBefore(nextLook)) {
            return;
        }
        nextLook = now.plus(RETRY);
        Path today = folder.resolve("daily-" + LocalDate.ofInstant(now, ZoneOffset.UTC) + ".db");
        try {
            if (!Files.exists(today)) {
                make(today);
            }
        } catch (Failure.Unsupported never) {
            nextLook = Instant.MAX;
            LoggerFactory.getLogger(DailyBackups.class)
                    .info("There will be no daily backups, since the storage adapter cannot make them.");
        } catch (IOException | Failure e) {
            LoggerFactory.getLogger(DailyBackups.class)
                    .error("The daily backup failed, and is tried again in an hour: {}", e.getMessage());
        }
    }

    private void make(Path file) throws IOException {
        PrivateFiles.folder(folder);
        for (Path left : named(folder, "\\..*")) {
            if (Files.getLastModifiedTime(left)
                    .toInstant()
                    .isBefore(Instant.now().minus(RETRY))) {
                PrivateFiles.deleteAll(left);
            }
        }
        List<Path> earlier = named(folder, DAILY);
        if (!earlier.isEmpty() && Files.getFileStore(folder).getUsableSpace() < 3 * Files.size(earlier.get(0))) {
            throw new IOException(
                    "It would leave the database too little room. Make some, or lower DEVLOG_BACKUPS and delete from "
                            + folder);
        }
        store.backUp(file);
        for (Path old : earlier.stream().skip(kept - 1L).toList()) {
            Files.deleteIfExists(old);
        }
    }

    private static List<Path> named(Path folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }
}
