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

/** The {@link JdbcProxy} {@link Connection}. It costs nothing to open, so there is no pool. */
final class LibsqlConnection {
    private final HranaStream session;
    private final List<SqlStatement> deferred = new ArrayList<>();
    private boolean autoCommit = true;
    private boolean closed;

    LibsqlConnection(HranaStream session) {
        this.session = session;
    }

    List<StatementResult> run(List<SqlStatement> statements) throws SQLException {
        if (autoCommit) {
            return session.alone(statements);
        }
        List<SqlStatement> all =
                Stream.concat(deferred.stream(), statements.stream()).toList();
        deferred.clear();
        return session.inTransaction(all).subList(all.size() - statements.size(), all.size());
    }

    /**
     * Keeps a write whose result nobody reads for the transaction's next trip, and returns whether it did. Turso ends a
     * transaction after 5 seconds, so one must not take a trip for each statement.
     */
    boolean defer(SqlStatement statement) {
        return !autoCommit && statement.onlyWrites() && deferred.add(statement);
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
    void setAutoCommit(boolean wanted) throws SQLException {
        if (wanted) {
            rollback();
        }
        autoCommit = wanted;
    }

    void commit() throws SQLException {
        if (!deferred.isEmpty()) {
            run(List.of());
        }
        session.commit();
    }

    void rollback() throws SQLException {
        deferred.clear();
        session.rollback();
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
        return JdbcProxy.of(DatabaseMetaData.class, new Description());
    }

    /** What Flyway asks, in order to choose its SQLite support. */
    static final class Description {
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
