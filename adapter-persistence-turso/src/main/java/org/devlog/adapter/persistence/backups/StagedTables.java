package org.devlog.adapter.persistence.backups;

import java.sql.SQLException;
import java.util.Map;
import java.util.UUID;
import org.devlog.adapter.persistence.database.Jdbc;
import org.jspecify.annotations.Nullable;

/** A backup's rows beside the blog's own, so that the transaction that puts them in place is short whatever their number. */
public final class StagedTables implements AutoCloseable {
    private static final String PREFIX = "devlog_staged_";

    private final String prefix = PREFIX + UUID.randomUUID().toString().substring(0, 8) + "_";
    private final Jdbc blog;

    StagedTables(Jdbc blog) {
        this.blog = blog;
    }

    /** Drops what a restore that was killed has left. One that is under way then fails, and changes nothing. */
    public static void dropLeftovers(Jdbc blog) throws SQLException {
        drop(blog, PREFIX);
    }

    /** The search table is made like the real one, since it will take that one's place. */
    void copy(Jdbc backup, TableCopy table) throws SQLException {
        blog.execute(
                table.equals(TableCopy.SEARCH)
                        ? String.valueOf(backup.rows("SELECT sql FROM sqlite_master WHERE name = ?", table.table())
                                        .get(0)
                                        .get("sql"))
                                .replaceFirst("\"?" + table.table() + "\"?", nameOf(table))
                        : "CREATE TABLE " + nameOf(table) + " AS SELECT * FROM " + table.table() + " WHERE 0");
        table.runInto(nameOf(table), backup, blog);
    }

    void replace(TableCopy table) throws SQLException {
        if (table.equals(TableCopy.SEARCH)) {
            blog.execute("DROP TABLE " + table.table());
            blog.execute("ALTER TABLE " + nameOf(table) + " RENAME TO " + table.table());
        } else {
            blog.execute("DELETE FROM " + table.table());
            addMissing(table);
        }
    }

    void addMissing(TableCopy table) throws SQLException {
        blog.execute("INSERT OR IGNORE INTO " + table.table() + " SELECT * FROM " + nameOf(table));
    }

    @Override
    public void close() throws SQLException {
        drop(blog, prefix);
    }

    private String nameOf(TableCopy table) {
        return prefix + table.table();
    }

    /** A search table's name is shorter than those of its own tables, which go with it. */
    private static void drop(Jdbc blog, String prefix) throws SQLException {
        for (Map<String, @Nullable Object> table : blog.rows(
                "SELECT name FROM sqlite_master WHERE type = 'table' AND name GLOB ? ORDER BY name", prefix + "*")) {
            blog.execute("DROP TABLE IF EXISTS \"" + table.get("name") + "\"");
        }
    }
}
