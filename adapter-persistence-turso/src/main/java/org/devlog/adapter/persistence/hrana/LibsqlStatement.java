package org.devlog.adapter.persistence.hrana;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLWarning;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Implements {@link PreparedStatement} for a {@link JdbcProxy}. A JDBC batch is one round trip. */
final class LibsqlStatement {
    private final LibsqlConnection connection;
    private final String sql;
    private final List<@Nullable Object> arguments = new ArrayList<>();
    private final List<SqlStatement> batch = new ArrayList<>();
    private @Nullable StatementResult result;

    LibsqlStatement(LibsqlConnection connection, String sql) {
        this.connection = connection;
        this.sql = sql;
    }

    void setObject(int position, @Nullable Object value) throws SQLException {
        while (arguments.size() < position) {
            arguments.add(null);
        }
        arguments.set(position - 1, toLibsqlValue(value));
    }

    void setNull(int position, int type) throws SQLException {
        setObject(position, null);
    }

    void setString(int position, @Nullable String value) throws SQLException {
        setObject(position, value);
    }

    void setLong(int position, long value) throws SQLException {
        setObject(position, value);
    }

    void setInt(int position, int value) throws SQLException {
        setObject(position, value);
    }

    void setBoolean(int position, boolean value) throws SQLException {
        setObject(position, value);
    }

    void setBytes(int position, byte[] value) throws SQLException {
        setObject(position, value);
    }

    ResultSet executeQuery() throws SQLException {
        return LibsqlRows.of(run(sql));
    }

    int executeUpdate() throws SQLException {
        return run(sql).changed();
    }

    boolean execute() throws SQLException {
        return execute(sql);
    }

    boolean execute(String text) throws SQLException {
        result = null;
        if (connection.defer(new SqlStatement(text, new ArrayList<>(arguments)))) {
            return false;
        }
        return !run(text).columns().isEmpty();
    }

    void addBatch() {
        batch.add(new SqlStatement(sql, new ArrayList<>(arguments)));
    }

    int[] executeBatch() throws SQLException {
        List<SqlStatement> statements = List.copyOf(batch);
        batch.clear();
        if (statements.isEmpty()) {
            return new int[0];
        }
        return connection.run(statements).stream()
                .mapToInt(StatementResult::changed)
                .toArray();
    }

    @Nullable
    ResultSet getResultSet() {
        return result == null ? null : LibsqlRows.of(result);
    }

    int getUpdateCount() {
        return result == null ? -1 : result.changed();
    }

    boolean getMoreResults() {
        result = null;
        return false;
    }

    @Nullable
    SQLWarning getWarnings() {
        return null;
    }

    /** SQL is always sent as it is. */
    void setEscapeProcessing(boolean ignored) {}

    /** An answer always holds all its rows. */
    void setFetchSize(int ignored) {}

    void close() {
        result = null;
    }

    private StatementResult run(String text) throws SQLException {
        result = connection.run(List.of(new SqlStatement(text, arguments))).get(0);
        return result;
    }

    private static @Nullable Object toLibsqlValue(@Nullable Object value) throws SQLException {
        if (value instanceof Boolean flag) {
            return flag ? 1L : 0L;
        } else if (value instanceof Integer number) {
            return number.longValue();
        } else if (value == null
                || Set.of(Long.class, Double.class, String.class, byte[].class).contains(value.getClass())) {
            return value;
        }
        throw new SQLFeatureNotSupportedException(
                "libSQL has no type for " + value.getClass().getName());
    }
}
