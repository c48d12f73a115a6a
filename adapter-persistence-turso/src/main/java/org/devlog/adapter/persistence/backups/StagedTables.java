package org.devlog.adapter.persistence.backups;

import java.sql.SQLException;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.devlog.adapter.persistence.database.Jdbc;
import org.jspecify.annotations.Nullable;

/**
 * Temporary tables in the blog's database that hold a backup's rows. They are filled first, so that the transaction
 * that replaces the blog's own rows is short for a backup of any size.
 */
public final class StagedTables implements AutoCloseable {
    private static final String PREFIX = "devlog_staged_";

    /** {@code devlog_search}, or {@code "devlog_search"} as SQLite writes it after a rename. */
    private static final Pattern SEARCH_TABLE_NAME = Pattern.compile("\"?" + TableCopy.SEARCH.table() + "\"?");

    private final String prefix = PREFIX + UUID.randomUUID().toString().substring(0, 8) + "_";
    private final Jdbc blog;

    StagedTables(Jdbc blog) {
        this.blog = blog;
    }

    /**
     * Drops the tables that a killed restore has left. A restore that is running at that moment fails, and changes
     * nothing.
     */
    public static void dropLeftovers(Jdbc blog) throws SQLException {
        drop(blog, PREFIX);
    }

    /** Copies a table of the backup into a new staged table. */
    void copy(Jdbc backup, TableCopy table) throws SQLException {
        if (table.equals(TableCopy.SEARCH)) {
            createSearchTable(backup);
        } else {
            blog.execute("CREATE TABLE " + nameOf(table) + " AS SELECT * FROM " + table.table() + " WHERE 0");
        }
        table.copyAllInto(nameOf(table), backup, blog);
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

    /** The staged search table is later renamed to be the real one, so it needs the same definition. */
    private void createSearchTable(Jdbc backup) throws SQLException {
        String definition = backup.list(
                        "SELECT sql FROM sqlite_master WHERE name = ?",
                        row -> row.getString(1),
                        TableCopy.SEARCH.table())
                .get(0);
        blog.execute(SEARCH_TABLE_NAME.matcher(definition).replaceFirst(nameOf(TableCopy.SEARCH)));
    }

    private String nameOf(TableCopy table) {
        return prefix + table.table();
    }

    /**
     * FTS5 keeps helper tables, which are dropped with their search table. Their names are longer, so in the order by
     * name the search table is dropped first.
     */
    private static void drop(Jdbc blog, String prefix) throws SQLException {
        for (Map<String, @Nullable Object> table : blog.rows(
                "SELECT name FROM sqlite_master WHERE type = 'table' AND name GLOB ? ORDER BY name", prefix + "*")) {
            blog.execute("DROP TABLE IF EXISTS \"" + table.get("name") + "\"");
        }
    }
}
