package org.devlog.adapter.postgres.connection;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.LongAdder;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The connections to the server. They are opened only as they are needed. */
public final class Pool {
    private static final int CONNECTIONS = 10;
    private static final int WAIT_MILLIS = 3_000;
    private static final int IDLE_MILLIS = 60_000;

    /**
     * The driver's log is turned off, because it repeats failures that the user gets anyway. This field holds the
     * logger, because a logger that is garbage collected loses its level.
     */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

    private final LongAdder uses = new LongAdder();
    private final HikariDataSource source = new HikariDataSource() {
        @Override
        public Connection getConnection() throws SQLException {
            uses.increment();
            return super.getConnection();
        }
    };

    public Pool(DatabaseUrl url) {
        DRIVER_LOG.setLevel(Level.OFF);
        source.setDataSource(url.source());
        source.setMaximumPoolSize(CONNECTIONS);
        // The pool neither pings nor replaces a connection that nobody uses, so that an idle database can sleep.
        source.setMinimumIdle(0);
        source.setKeepaliveTime(0);
        source.setIdleTimeout(IDLE_MILLIS);
        source.setConnectionTimeout(Math.max(WAIT_MILLIS, url.connectTimeout().toMillis()));
        source.setValidationTimeout(WAIT_MILLIS / 3);
    }

    public HikariDataSource source() {
        return source;
    }

    public long uses() {
        return uses.sum();
    }

    /** Returns the first value that a query gives, as text. */
    public String queryText(String sql) {
        return PostgresFailures.guard(() -> {
            try (Connection connection = source.getConnection();
                    Statement statement = connection.createStatement();
                    ResultSet rows = statement.executeQuery(sql)) {
                return rows.next() ? String.valueOf(rows.getString(1)) : "";
            }
        });
    }

    /** Runs a statement such as VACUUM, which may take long and cannot run in a transaction. */
    public void runMaintenance(String sql) {
        PostgresFailures.guard(() -> {
            try (Connection connection = source.getConnection();
                    Statement statement = connection.createStatement()) {
                allowLongStatements(connection);
                return statement.execute(sql);
            }
        });
    }

    /** Lets statements take long until the connection goes back to the pool. */
    public static void allowLongStatements(Connection connection) throws SQLException {
        connection.setNetworkTimeout(Runnable::run, 600_000);
    }
}
