package org.devlog.adapter.persistence.backups;

import static java.util.Objects.requireNonNull;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.devlog.adapter.persistence.database.Jdbc;
import org.devlog.adapter.persistence.database.Paging;
import org.jspecify.annotations.Nullable;

/** Copies rows of one table between two databases with the same schema, a bounded page at a time. */
record TableCopy(String table, int pageSize) {
    static final TableCopy HEAD = new TableCopy("devlog_head", 1);
    static final TableCopy RECORDS = new TableCopy("devlog_records", 100);
    static final TableCopy SEARCH = new TableCopy("devlog_search", 25);

    static final TableCopy PIECES = new TableCopy("devlog_image_pieces", 6);

    /** The rows of these tables are named by their content, and never change. */
    static final List<TableCopy> CONTENT = List.of(new TableCopy("devlog_bodies", 16), PIECES);

    /** Rows are only added to these tables, except by a purge. */
    static final List<TableCopy> LOGS =
            List.of(new TableCopy("devlog_revisions", 500), new TableCopy("devlog_receipts", 500));

    /** Each row of these tables names the version that wrote it. */
    static final List<TableCopy> CATALOG = List.of(
            new TableCopy("devlog_posts", 500),
            new TableCopy("devlog_series", 500),
            new TableCopy("devlog_images", 500));

    private static final String KEY = "copy_key";

    /** Copies the rows that match an SQL condition. They replace rows with the same key. */
    void copyWhere(Jdbc from, Jdbc to, String condition) {
        copy(from, to, condition, table);
    }

    /** Copies every row into a table of another name. */
    void copyAllInto(String target, Jdbc from, Jdbc to) {
        copy(from, to, "1", target);
    }

    private void copy(Jdbc from, Jdbc to, String condition, String target) {
        String select = "SELECT rowid AS " + KEY + ", * FROM " + table + " WHERE rowid > ? AND " + condition
                + " ORDER BY rowid LIMIT ?";
        Paging.<Map<String, @Nullable Object>>forEachPage(
                pageSize,
                (last, limit) ->
                        from.rows(select, last == null ? Long.MIN_VALUE : requireNonNull(last.get(KEY)), limit),
                page -> insert(to, page, target));
    }

    private void insert(Jdbc to, List<Map<String, @Nullable Object>> page, String target) throws SQLException {
        if (page.isEmpty()) {
            return;
        }
        // The first column is the rowid. It is copied only for the search table, which has no other key.
        List<String> columns =
                page.get(0).keySet().stream().skip(equals(SEARCH) ? 0 : 1).toList();
        String sql = "INSERT OR REPLACE INTO " + target + " ("
                + String.join(", ", columns).replace(KEY, "rowid") + ") VALUES (?" + ", ?".repeat(columns.size() - 1)
                + ")";
        try (PreparedStatement statement = to.connection().prepareStatement(sql)) {
            for (Map<String, @Nullable Object> row : page) {
                for (int i = 0; i < columns.size(); i++) {
                    statement.setObject(i + 1, row.get(columns.get(i)));
                }
                statement.addBatch();
            }
            statement.executeBatch();
        }
    }
}
