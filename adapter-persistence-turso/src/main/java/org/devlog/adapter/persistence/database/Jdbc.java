package org.devlog.adapter.persistence.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs plain SQL. It is used for readers' queries, and where the columns of a table are not known in advance. */
public record Jdbc(Connection connection) {
    /** Work on one connection. */
    public interface Work<T> {
        T run(Jdbc jdbc) throws SQLException;
    }

    /** Reads the current row of a result. */
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    public <T> List<T> list(String sql, RowReader<T> reader, Object... arguments) throws SQLException {
        try (PreparedStatement statement = prepare(sql, arguments);
                ResultSet found = statement.executeQuery()) {
            List<T> rows = new ArrayList<>();
            while (found.next()) {
                rows.add(reader.read(found));
            }
            return rows;
        }
    }

    /**
     * Runs a query that ends with {@code IN}, with these keys as the list. Returns a map from the key of each row,
     * which {@code key} reads, to its second column.
     */
    public <K> Map<K, String> textsByKey(String sql, Collection<K> keys, RowReader<K> key) throws SQLException {
        String placeholders = String.join(",", Collections.nCopies(keys.size(), "?"));
        List<Map.Entry<K, String>> rows = list(
                sql + " (" + placeholders + ")", row -> Map.entry(key.read(row), row.getString(2)), keys.toArray());
        Map<K, String> texts = new HashMap<>();
        rows.forEach(row -> texts.put(row.getKey(), row.getValue()));
        return texts;
    }

    /** Returns each row's values by column name, in the order of the columns. */
    public List<Map<String, @Nullable Object>> rows(String sql, Object... arguments) throws SQLException {
        return list(sql, Jdbc::byName, arguments);
    }

    /** Returns the first value of the first row, or 0 for null. */
    public long number(String sql, Object... arguments) throws SQLException {
        try (PreparedStatement statement = prepare(sql, arguments);
                ResultSet found = statement.executeQuery()) {
            return found.next() ? found.getLong(1) : 0;
        }
    }

    public void execute(String sql, Object... arguments) throws SQLException {
        try (PreparedStatement statement = prepare(sql, arguments)) {
            statement.execute();
        }
    }

    public boolean hasTable(String name) throws SQLException {
        return number("SELECT count(*) FROM sqlite_master WHERE type = 'table' AND name = ?", name) > 0;
    }

    public <T> T inTransaction(Work<T> work) throws SQLException {
        connection.setAutoCommit(false);
        try {
            T result = work.run(this);
            connection.commit();
            connection.setAutoCommit(true);
            return result;
        } catch (SQLException | RuntimeException | Error e) {
            connection.rollback();
            connection.setAutoCommit(true);
            throw e;
        }
    }

    private static Map<String, @Nullable Object> byName(ResultSet found) throws SQLException {
        ResultSetMetaData columns = found.getMetaData();
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        for (int column = 1; column <= columns.getColumnCount(); column++) {
            row.put(columns.getColumnLabel(column), found.getObject(column));
        }
        return row;
    }

    private PreparedStatement prepare(String sql, Object... arguments) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int i = 0; i < arguments.length; i++) {
            statement.setObject(i + 1, arguments[i]);
        }
        return statement;
    }
}
