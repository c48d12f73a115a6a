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

/** Copies a whole blog to one SQLite file and back, while servers go on using it. */
public final class Backups {
    private static final String ALL = "1";

    private static final String VERSION = "SELECT version FROM devlog_head";
    private static final String RESET = "SELECT reset_version FROM devlog_head";
    private static final String POSTS = "SELECT count(*) FROM devlog_posts WHERE NOT deleted";

    private static final List<TableCopy> REPLACED =
            join(join(TableCopy.CATALOG, TableCopy.LOGS), List.of(TableCopy.SEARCH));

    private final Database database;
    private final Migrations migrations;

    public Backups(Database database, Migrations migrations) {
        this.database = database;
        this.migrations = migrations;
    }

    /** Writes the file whole or not at all, private to its owner, and returns the number of posts. */
    public long backup(Path file) throws IOException {
        Path partial = Files.createTempFile(
                Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent())), ".backup", ".part");
        try {
            long posts;
            try (Database copy = Database.file(partial)) {
                migrations.run(copy);
                posts = copyInto(copy);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            return posts;
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Refuses a file that is not a whole backup. */
    public static void requireWhole(Path file) throws IOException {
        Path scratch = Files.createTempFile("devlog-restore", ".db");
        try (Database copy = Database.file(scratch)) {
            Files.copy(file, scratch, StandardCopyOption.REPLACE_EXISTING);
            checkIsBackup(copy, file);
        } finally {
            Files.deleteIfExists(scratch);
        }
    }

    /** Replaces the blog in one transaction, and returns the number of posts. The file is only read. */
    public long restore(Path file, boolean overwrite) throws IOException {
        Path scratch = Files.createTempFile("devlog-restore", ".db");
        try (Database copy = Database.file(scratch)) {
            Files.copy(file, scratch, StandardCopyOption.REPLACE_EXISTING);
            checkIsBackup(copy, file);
            migrations.run(copy);
            return copy.with(from -> database.with(to -> {
                refuseToOverwrite(to, overwrite);
                // These are the bulk, and harm nothing if the rest fails, so they stay out of the transaction.
                TableCopy.CONTENT.forEach(table -> table.run(from, to, ALL));
                List<String> images = to.rows("SELECT id FROM devlog_images").stream()
                        .map(row -> String.valueOf(row.get("id")))
                        .toList();
                StagedTables.dropLeftovers(to);
                try (StagedTables staged = new StagedTables(to)) {
                    for (TableCopy table : join(REPLACED, List.of(TableCopy.RECORDS))) {
                        staged.copy(from, table);
                    }
                    to.inTransaction(same -> replace(staged, to, from.number(VERSION), overwrite));
                }
                dropWhatIsLeftOver(to, images);
                return from.number(POSTS);
            }));
        } finally {
            Files.deleteIfExists(scratch);
        }
    }

    /** A purge or a restore during the copy would leave erased rows in it, so it is then refused. */
    private long copyInto(Database copy) {
        return database.with(from -> copy.with(to -> to.inTransaction(same -> {
            long reset = from.number(RESET);
            long posts = copyLive(from, to);
            if (to.number(RESET) != reset) {
                throw new Failure.Unavailable(
                        "A purge or a restore ran during the backup, so no file was written. Run it again.");
            }
            return posts;
        })));
    }

    /**
     * libSQL ends a long transaction, so the bulk is copied without one. What was written meanwhile is then copied in a
     * short one, which makes the whole consistent.
     */
    private static long copyLive(Jdbc from, Jdbc to) throws SQLException {
        String changed = "version > " + from.number(VERSION);
        Map<TableCopy, String> later = new LinkedHashMap<>();
        for (TableCopy table : join(TableCopy.CONTENT, TableCopy.LOGS)) {
            later.put(table, "rowid > " + from.number("SELECT max(rowid) FROM " + table.table()));
        }
        TableCopy.CATALOG.forEach(table -> later.put(table, changed));
        later.put(TableCopy.SEARCH, "rowid IN (SELECT id FROM devlog_posts WHERE " + changed + ")");
        later.keySet().forEach(table -> table.run(from, to, ALL));
        // The records are many and each stands alone, so they need no transaction.
        TableCopy.RECORDS.run(from, to, "name NOT GLOB '" + SharedRecords.NOT_BACKED_UP + "*'");
        later.put(TableCopy.HEAD, ALL);
        return from.inTransaction(same -> {
            later.forEach((table, condition) -> table.run(from, to, condition));
            return to.number(POSTS);
        });
    }

    /** Records that are there already stay: going back in time must not let a revoked certificate in again. */
    private static long replace(StagedTables staged, Jdbc to, long version, boolean overwrite) throws SQLException {
        to.execute(
                "UPDATE devlog_head SET version = max(version, ?1) + 1, reset_version = max(version, ?1) + 1", version);
        refuseToOverwrite(to, overwrite);
        HighestIds given = HighestIds.in(to);
        for (TableCopy table : REPLACED) {
            staged.replace(table);
        }
        given.reserveIn(to);
        // This one record describes the posts, and so goes back with them.
        to.execute("DELETE FROM devlog_records WHERE name = ?", Rereading.RECORD);
        staged.addMissing(TableCopy.RECORDS);
        return version;
    }

    /** No revision names the replaced blog's own texts and images any more, so no purge could ever find them. */
    private static void dropWhatIsLeftOver(Jdbc blog, List<String> formerImages) throws SQLException {
        blog.execute(
                "DELETE FROM devlog_bodies WHERE digest NOT IN (SELECT json_extract(post, '$.digest') FROM devlog_revisions)");
        blog.execute("""
                DELETE FROM devlog_image_pieces WHERE name IN (
                  SELECT name FROM json_each(?) JOIN devlog_image_pieces ON name > value || '/' AND name < value || '0'
                  WHERE value NOT IN (SELECT id FROM devlog_images))""", formerImages.stream().map(id -> '"' + id + '"').collect(Collectors.joining(",", "[", "]")));
    }

    private static void refuseToOverwrite(Jdbc blog, boolean overwrite) throws SQLException {
        if (!overwrite && blog.number("SELECT count(*) FROM devlog_posts") > 0) {
            throw new Failure.Conflict(
                    "The blog already has posts, or the history of deleted ones. To replace it all with the backup, add --force.");
        }
    }

    private static void checkIsBackup(Database copy, Path file) {
        try {
            if (copy.with(jdbc -> jdbc.hasTable("devlog_head")
                    && jdbc.number("SELECT quick_check = 'ok' FROM pragma_quick_check") == 1)) {
                return;
            }
        } catch (Failure.Unavailable e) {
            throw new Failure.Unreadable(file + " is damaged, or is not a SQLite file. Nothing was changed.");
        }
        throw new Failure.Unreadable(file + " is not a whole backup of a Devlog blog. Nothing was changed.");
    }

    private static List<TableCopy> join(List<TableCopy> first, List<TableCopy> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
