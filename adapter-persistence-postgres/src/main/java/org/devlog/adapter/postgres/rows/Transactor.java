package org.devlog.adapter.postgres.rows;

import io.micronaut.data.connection.ConnectionOperations;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.devlog.adapter.postgres.connection.PostgresFailures;

/** Runs work in one transaction, which the repositories that it calls join. */
record Transactor(ConnectionOperations<Connection> connections) {
    /** Work that may also send plain SQL. */
    interface Work<T> {
        T run(Statement sql) throws SQLException;
    }

    /** The pool rolls back a connection that returns in the middle of a transaction. */
    <T> T run(Work<T> work) {
        return PostgresFailures.guard(() -> connections.executeWrite(status -> PostgresFailures.guard(() -> {
            Connection connection = status.getConnection();
            connection.setAutoCommit(false);
            try (Statement sql = connection.createStatement()) {
                T result = work.run(sql);
                connection.commit();
                return result;
            }
        })));
    }
}
