package org.devlog.adapter.persistence.hrana;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Implements {@link Connection} for a {@link JdbcProxy}. Opening one costs nothing, so there is no pool. */
final class LibsqlConnection {
    private final HranaStream stream;
    private final List<SqlStatement> deferred = new ArrayList<>();
    private boolean autoCommit = true;
    private boolean closed;

    LibsqlConnection(HranaStream stream) {
        this.stream = stream;
    }

    List<StatementResult> run(List<SqlStatement> statements) throws SQLException {
        if (autoCommit) {
            return stream.withoutTransaction(statements);
        }
        List<SqlStatement> all =
                Stream.concat(deferred.stream(), statements.stream()).toList();
        deferred.clear();
        return stream.inTransaction(all).subList(all.size() - statements.size(), all.size());
    }

    /**
     * Inside a transaction, holds back a write whose result nobody reads, to send it with the next request. Returns
     * whether it did. Turso ends a transaction after 5 seconds, so there is no time for a round trip for each
     * statement.
     */
    boolean defer(SqlStatement statement) {
        if (autoCommit || !statement.onlyWrites()) {
            return false;
        }
        deferred.add(statement);
        return true;
    }

    Statement createStatement() {
        return prepareStatement("");
    }

    PreparedStatement prepareStatement(String sql) {
        return JdbcProxy.of(PreparedStatement.class, new LibsqlStatement(this, sql));
    }

    PreparedStatement prepareStatement(String sql, int generatedKeys) throws SQLException {
        if (generatedKeys != Statement.NO_GENERATED_KEYS) {
            throw new SQLFeatureNotSupportedException("Generated keys are not implemented for libSQL");
        }
        return prepareStatement(sql);
    }

    boolean getAutoCommit() {
        return autoCommit;
    }

    /** Unlike most drivers, this never commits: work that nobody committed is rolled back. */
    void setAutoCommit(boolean enabled) throws SQLException {
        if (enabled) {
            rollback();
        }
        autoCommit = enabled;
    }

    void commit() throws SQLException {
        if (!deferred.isEmpty()) {
            run(List.of());
        }
        stream.commit();
    }

    void rollback() throws SQLException {
        deferred.clear();
        stream.rollback();
    }

    void close() throws SQLException {
        closed = true;
        rollback();
    }

    boolean isClosed() {
        return closed;
    }

    boolean isReadOnly() {
        return false;
    }

    /** JDBC makes this a hint, and Hrana has no use for it. */
    void setReadOnly(boolean hint) {}

    @Nullable
    String getCatalog() {
        return null;
    }

    DatabaseMetaData getMetaData() {
        return JdbcProxy.of(DatabaseMetaData.class, new Metadata());
    }

    /** What Flyway asks, in order to choose its SQLite support. */
    static final class Metadata {
        String getDatabaseProductName() {
            return "SQLite";
        }

        String getDatabaseProductVersion() {
            return "3";
        }

        int getDatabaseMajorVersion() {
            return 3;
        }

        int getDatabaseMinorVersion() {
            return 0;
        }

        String getURL() {
            return "jdbc:sqlite:libsql";
        }

        String getDriverName() {
            return "Devlog Hrana";
        }

        String getDriverVersion() {
            return "3";
        }

        boolean supportsBatchUpdates() {
            return true;
        }
    }
}
