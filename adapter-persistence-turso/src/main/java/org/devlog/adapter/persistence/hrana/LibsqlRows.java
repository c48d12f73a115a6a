package org.devlog.adapter.persistence.hrana;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Implements {@link ResultSet} and its metadata for a {@link JdbcProxy}. Values are converted as in sqlite-jdbc. */
final class LibsqlRows {
    private final StatementResult result;
    private int row = -1;
    private boolean wasNull;

    private LibsqlRows(StatementResult result) {
        this.result = result;
    }

    static ResultSet of(StatementResult result) {
        return JdbcProxy.of(ResultSet.class, new LibsqlRows(result));
    }

    boolean next() {
        return ++row < result.rows().size();
    }

    boolean wasNull() {
        return wasNull;
    }

    int findColumn(String name) throws SQLException {
        int column = result.columns().indexOf(name) + 1;
        if (column == 0) {
            throw new SQLException("There is no column " + name);
        }
        return column;
    }

    @Nullable
    Object getObject(int column) {
        Object value = result.rows().get(row).get(column - 1);
        wasNull = value == null;
        return value;
    }

    @Nullable
    Object getObject(String name) throws SQLException {
        return getObject(findColumn(name));
    }

    @Nullable
    String getString(int column) {
        Object value = getObject(column);
        return value instanceof byte[] bytes ? new String(bytes, UTF_8) : Objects.toString(value, null);
    }

    @Nullable
    String getString(String name) throws SQLException {
        return getString(findColumn(name));
    }

    byte @Nullable [] getBytes(int column) {
        Object value = getObject(column);
        return value == null || value instanceof byte[]
                ? (byte[]) value
                : value.toString().getBytes(UTF_8);
    }

    byte @Nullable [] getBytes(String name) throws SQLException {
        return getBytes(findColumn(name));
    }

    long getLong(int column) throws SQLException {
        Object value = requireNonNullElse(getObject(column), 0L);
        if (value instanceof Number number) {
            return number.longValue();
        }
        throw new SQLException("Column " + getColumnName(column) + " does not hold a number");
    }

    long getLong(String name) throws SQLException {
        return getLong(findColumn(name));
    }

    int getInt(int column) throws SQLException {
        return Math.toIntExact(getLong(column));
    }

    int getInt(String name) throws SQLException {
        return getInt(findColumn(name));
    }

    boolean getBoolean(int column) throws SQLException {
        return getLong(column) != 0;
    }

    boolean getBoolean(String name) throws SQLException {
        return getBoolean(findColumn(name));
    }

    /** Only Flyway's own history holds a timestamp. */
    @Nullable
    Timestamp getTimestamp(int column) {
        String text = getString(column);
        return text == null ? null : Timestamp.valueOf(text);
    }

    ResultSetMetaData getMetaData() {
        return JdbcProxy.of(ResultSetMetaData.class, this);
    }

    int getColumnCount() {
        return result.columns().size();
    }

    String getColumnName(int column) {
        return result.columns().get(column - 1);
    }

    String getColumnLabel(int column) {
        return getColumnName(column);
    }

    void close() {
        row = result.rows().size();
    }
}
