package org.devlog.adapter.persistence.backups;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.database.SqlFailures;
import org.devlog.adapter.persistence.migrations.Migrations;
import org.devlog.domain.Failure;

/** A checked copy of a backup in the temporary folder. A restore migrates the copy, so the backup is only read. */
final class BackupCopy implements AutoCloseable {
    private final Path backup;
    private final Path path;
    private final Database database;

    BackupCopy(Path backup) throws IOException {
        this.backup = backup;
        if (Files.isDirectory(backup)) {
            throw new Failure.Unreadable(backup + " is a folder. Name the file of a backup.");
        }
        try (InputStream in = Files.newInputStream(backup)) {
            path = copyOf(in);
        }
        database = Database.scratch(path);
        try {
            check();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    Database migrated(Migrations migrations) {
        try {
            migrations.run(database);
            return database;
        } catch (Failure.Unavailable e) {
            throw SqlFailures.isFullDisk(e) ? noRoom("its disk is full") : e;
        }
    }

    @Override
    public void close() throws IOException {
        database.close();
        // A backup from an earlier release is in WAL mode until it has been opened.
        for (String ending : List.of("", "-wal", "-shm")) {
            Files.deleteIfExists(Path.of(path + ending));
        }
    }

    private Path copyOf(InputStream in) throws IOException {
        Path copy;
        try {
            copy = Files.createTempFile("devlog-restore", ".db");
        } catch (IOException e) {
            throw noRoom("it is missing, full or read-only");
        }
        try (OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
            return copy;
        } catch (IOException e) {
            Files.deleteIfExists(copy);
            throw noRoom(String.valueOf(e.getMessage()));
        }
    }

    private void check() {
        try {
            if (database.withConnection(jdbc -> jdbc.hasTable("devlog_head")
                    && jdbc.number("SELECT quick_check = 'ok' FROM pragma_quick_check") == 1)) {
                return;
            }
        } catch (Failure.Unavailable e) {
            if (SqlFailures.isFullDisk(e)) {
                throw noRoom("its disk is full");
            }
            throw new Failure.Unreadable(backup + " is damaged, or is not a SQLite file. Nothing was changed.");
        }
        throw new Failure.Unreadable(backup + " is not a complete backup of a Devlog blog. Nothing was changed.");
    }

    private Failure noRoom(String cause) {
        return new Failure.Conflict("The temporary folder " + System.getProperty("java.io.tmpdir")
                + " cannot hold a copy of " + backup + " (" + cause + "). Nothing was changed. "
                + "Make room there, or choose another folder with DEVLOG_JAVA_OPTS=-Djava.io.tmpdir=FOLDER");
    }
}
