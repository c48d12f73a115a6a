package org.devlog.adapter.persistence.backups;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.database.Jdbc;
import org.devlog.adapter.persistence.migrations.Migrations;
import org.devlog.application.authoring.legacy.Rereading;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.domain.Failure;

/** Copies a whole blog to one SQLite file and back, while servers continue to use the blog. */
public final class Backups {
    private static final String ALL_ROWS = "1";

    private static final String SELECT_VERSION = "SELECT version FROM devlog_head";
    private static final String SELECT_RESET_VERSION = "SELECT reset_version FROM devlog_head";
    private static final String COUNT_POSTS = "SELECT count(*) FROM devlog_posts WHERE NOT deleted";

    /** Leaves out the pieces of uploads that failed or are still under way. A piece's name starts with its image's id. */
    private static final String USED_PIECES =
            "EXISTS (SELECT 1 FROM devlog_images WHERE id = substr(name, 1, instr(name, '/') - 1))";

    private static final String PIECES_OF_IMAGES_WHERE =
            "name IN (SELECT name FROM devlog_images JOIN devlog_image_pieces ON name > id || '/' AND name < id || '0' WHERE ";

    private static final List<TableCopy> REPLACED_TABLES =
            join(join(TableCopy.CATALOG, TableCopy.LOGS), List.of(TableCopy.SEARCH));

    private final Database database;
    private final Migrations migrations;

    public Backups(Database database, Migrations migrations) {
        this.database = database;
        this.migrations = migrations;
    }

    /** Writes a backup that only its owner can read, and returns the number of posts. If it fails, no file is left. */
    public long backup(Path file) throws IOException {
        Path partial = Files.createTempFile(
                Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent())), ".backup", ".part");
        try {
            long posts;
            try (Database copy = Database.scratch(partial)) {
                migrations.run(copy);
                posts = copyInto(copy);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            return posts;
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Throws if the file is not a complete backup. */
    public static void requireValidBackup(Path file) throws IOException {
        new BackupCopy(file).close();
    }

    /** Replaces the blog in one transaction, and returns the number of posts. The file is only read. */
    public long restore(Path file, boolean overwrite) throws IOException {
        try (BackupCopy copy = new BackupCopy(file)) {
            return copy.migrated(migrations)
                    .withConnection(from -> database.withConnection(to -> restoreTables(from, to, overwrite)));
        }
    }

    private static long restoreTables(Jdbc from, Jdbc to, boolean overwrite) throws SQLException {
        refuseToOverwrite(to, overwrite);
        // The texts and images are most of the data. They do no harm if the rest of the restore fails,
        // so they are copied outside the transaction.
        TableCopy.CONTENT.forEach(table -> table.copyWhere(from, to, ALL_ROWS));
        List<String> formerImages = to.rows("SELECT id FROM devlog_images").stream()
                .map(row -> String.valueOf(row.get("id")))
                .toList();
        StagedTables.dropLeftovers(to);
        try (StagedTables staged = new StagedTables(to)) {
            for (TableCopy table : join(REPLACED_TABLES, List.of(TableCopy.RECORDS))) {
                staged.copy(from, table);
            }
            to.inTransaction(transaction -> replace(staged, to, from.number(SELECT_VERSION), overwrite));
        }
        deleteUnusedContent(to, formerImages);
        return from.number(COUNT_POSTS);
    }

    /** Fails if a purge or a restore runs at the same time, because the backup could then hold erased rows. */
    private long copyInto(Database copy) {
        return database.withConnection(from -> copy.withConnection(to -> to.inTransaction(transaction -> {
            long resetVersion = from.number(SELECT_RESET_VERSION);
            long posts = copyWhileInUse(from, to);
            if (to.number(SELECT_RESET_VERSION) != resetVersion) {
                throw new Failure.Unavailable(
                        "A purge or a restore ran during the backup, so no file was written. Run it again.");
            }
            return posts;
        })));
    }

    /**
     * libSQL ends a transaction that takes long, so most rows are copied without one. The rows that were written
     * meanwhile are then copied in a short transaction, which makes the backup consistent.
     */
    private static long copyWhileInUse(Jdbc from, Jdbc to) throws SQLException {
        String changed = "version > " + from.number(SELECT_VERSION);
        Map<TableCopy, String> writtenMeanwhile = new LinkedHashMap<>();
        for (TableCopy table : join(TableCopy.CONTENT, TableCopy.LOGS)) {
            writtenMeanwhile.put(table, "rowid > " + from.number("SELECT max(rowid) FROM " + table.table()));
        }
        TableCopy.CATALOG.forEach(table -> writtenMeanwhile.put(table, changed));
        writtenMeanwhile.put(TableCopy.SEARCH, "rowid IN (SELECT id FROM devlog_posts WHERE " + changed + ")");
        writtenMeanwhile.put(TableCopy.PIECES, PIECES_OF_IMAGES_WHERE + changed + ")");
        for (TableCopy table : writtenMeanwhile.keySet()) {
            table.copyWhere(from, to, table.equals(TableCopy.PIECES) ? USED_PIECES : ALL_ROWS);
        }
        // There can be many records, but none depends on another row, so they need no transaction.
        TableCopy.RECORDS.copyWhere(from, to, "name NOT GLOB '" + SharedRecords.NOT_BACKED_UP + "*'");
        writtenMeanwhile.put(TableCopy.HEAD, ALL_ROWS);
        return from.inTransaction(transaction -> {
            writtenMeanwhile.forEach((table, condition) -> table.copyWhere(from, to, condition));
            return to.number(COUNT_POSTS);
        });
    }

    /**
     * Replaces the tables with the staged ones. Shared records that exist already are kept, so that restoring an old
     * backup does not make a revoked certificate valid again.
     */
    private static long replace(StagedTables staged, Jdbc to, long version, boolean overwrite) throws SQLException {
        to.execute(
                "UPDATE devlog_head SET version = max(version, ?1) + 1, reset_version = max(version, ?1) + 1", version);
        refuseToOverwrite(to, overwrite);
        HighestIds usedIds = HighestIds.in(to);
        for (TableCopy table : REPLACED_TABLES) {
            staged.replace(table);
        }
        usedIds.reserveIn(to);
        // This record describes the posts, so it is the one record that is restored with them.
        to.execute("DELETE FROM devlog_records WHERE name = ?", Rereading.RECORD);
        staged.addMissing(TableCopy.RECORDS);
        return version;
    }

    /**
     * Deletes the texts and images that only the replaced blog used. No revision refers to them any more, so a purge
     * could never find them.
     */
    private static void deleteUnusedContent(Jdbc blog, List<String> formerImages) throws SQLException {
        blog.execute(
                "DELETE FROM devlog_bodies WHERE digest NOT IN (SELECT json_extract(post, '$.digest') FROM devlog_revisions)");
        String formerImagesJson =
                formerImages.stream().map(id -> '"' + id + '"').collect(Collectors.joining(",", "[", "]"));
        // A piece's name starts with its image's id and a slash, and '0' is the character after the slash.
        blog.execute("""
                DELETE FROM devlog_image_pieces WHERE name IN (
                  SELECT name FROM json_each(?) JOIN devlog_image_pieces ON name > value || '/' AND name < value || '0'
                  WHERE value NOT IN (SELECT id FROM devlog_images))""", formerImagesJson);
    }

    private static void refuseToOverwrite(Jdbc blog, boolean overwrite) throws SQLException {
        if (!overwrite && blog.number("SELECT count(*) FROM devlog_posts") > 0) {
            throw new Failure.Conflict(
                    "The blog already has posts, or the history of deleted ones. To replace it all with the backup, add --force.");
        }
    }

    private static List<TableCopy> join(List<TableCopy> first, List<TableCopy> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
