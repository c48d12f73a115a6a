package org.devlog.adapter.postgres.connection;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.postgresql.PGConnection;

/** Listens for other instances' writes on a connection of its own, and connects again when that is lost. */
public final class WriteNotices implements AutoCloseable {
    public static final String CHANNEL = "devlog";

    private static final int WAIT_MILLIS = 1_000;

    /** A connection that the network has dropped is silent, so it is asked to listen again this often. */
    private static final int WAITS_A_CHECK = 30;

    private volatile boolean closed;

    public WriteNotices(DatabaseUrl url, Runnable notice) {
        Thread thread = new Thread(
                () -> {
                    while (!closed) {
                        listen(url, notice);
                    }
                },
                "postgres-notices");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        closed = true;
    }

    /** The first notice stands for whatever was written while nobody listened. */
    private void listen(DatabaseUrl url, Runnable notice) {
        try (Connection connection = url.source().getConnection();
                Statement statement = connection.createStatement()) {
            for (long wait = 0; !closed; wait++) {
                if (wait % WAITS_A_CHECK == 0) {
                    statement.execute("LISTEN " + CHANNEL);
                }
                if (wait == 0 || connection.unwrap(PGConnection.class).getNotifications(WAIT_MILLIS).length > 0) {
                    notice.run();
                }
            }
        } catch (SQLException away) {
            // The poll reports the outage, and brings the writes meanwhile.
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WAIT_MILLIS));
        }
    }
}
