package org.devlog.bootstrap.backups;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Map;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.StoragePorts;
import org.devlog.bootstrap.settings.Settings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DailyBackupsTest {
    private Instant now = Instant.parse("2026-01-02T12:00:00Z");
    private boolean diskWorks = true;
    private Path folder;
    private DailyBackups backups;

    private final class FakeStore implements BlogStore {
        @Override
        public StoragePorts ports() {
            throw new AssertionError("A backup needs no ports");
        }

        @Override
        public long backUp(Path file) throws IOException {
            if (!diskWorks) {
                throw new IOException("The disk is broken");
            }
            Files.createFile(file);
            return 0;
        }
    }

    @BeforeEach
    void keepOneBackup(@TempDir Path data) throws IOException {
        Settings settings = new Settings(Map.of("DEVLOG_DATA", data.toString(), "DEVLOG_BACKUPS", "1"));
        folder = Files.createDirectories(DailyBackups.folderOf(settings));
        InstantSource time = () -> now;
        backups = new DailyBackups(new FakeStore(), settings, time.withZone(ZoneOffset.UTC));
    }

    @Test
    void aFailedBackupKeepsTheOldOneAndIsTriedAgainAfterAnHour() throws IOException {
        Files.createFile(folder.resolve("daily-2026-01-01.db"));
        diskWorks = false;
        runAfter(Duration.ofMinutes(10));
        diskWorks = true;
        runAfter(Duration.ofMinutes(59));
        assertThat(folder.toFile().list()).containsExactly("daily-2026-01-01.db");
        runAfter(Duration.ofMinutes(1));
        assertThat(folder.toFile().list()).containsExactly("daily-2026-01-02.db");
    }

    @Test
    void onlyOldLeftoversAreDeleted() throws IOException {
        Files.setLastModifiedTime(Files.createFile(folder.resolve(".old")), FileTime.fromMillis(0));
        Files.createFile(folder.resolve(".recent"));
        runAfter(Duration.ofMinutes(10));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(".recent", "daily-2026-01-02.db");
    }

    private void runAfter(Duration time) {
        now = now.plus(time);
        backups.makeIfDue();
    }
}
