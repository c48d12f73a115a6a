package org.devlog.adapter.postgres.connection;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.postgresql.PGConnection;
import org.slf4j.LoggerFactory;

/**
 * Listens for other instances' writes on a connection of its own, and connects again when that is lost. If a pooler
 * drops the notifications, the listener ends, and the regular poll finds the writes.
 */
public final class WriteListener implements AutoCloseable {
    public static final String CHANNEL = "devlog";

    private static final int WAIT_MILLIS = 1_000;

    /**
     * A connection that the network has dropped gives no error while it only waits. So LISTEN is sent again after this
     * many waits.
     */
    private static final int WAITS_BETWEEN_CHECKS = 30;

    private volatile boolean closed;

    public WriteListener(DatabaseUrl url, Runnable onWrite) {
        Thread thread = new Thread(
                () -> {
                    while (!closed) {
                        listen(url, onWrite);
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

    public boolean isClosed() {
        return closed;
    }

    /** Calls {@code onWrite} once at the start too, because there may have been writes while nobody listened. */
    private void listen(DatabaseUrl url, Runnable onWrite) {
        try (Connection connection = url.source().getConnection();
                Statement statement = connection.createStatement()) {
            if (!new Route(url).carriesNotifications(connection)) {
                LoggerFactory.getLogger(WriteListener.class)
                        .info(
                                "The connection pooler drops notifications, so other instances' writes are found by polling.");
                close();
            }
            for (long wait = 0; !closed; wait++) {
                if (wait % WAITS_BETWEEN_CHECKS == 0) {
                    statement.execute("LISTEN " + CHANNEL);
                }
                if (wait == 0 || connection.unwrap(PGConnection.class).getNotifications(WAIT_MILLIS).length > 0) {
                    onWrite.run();
                }
            }
        } catch (SQLException outage) {
            // The regular poll reports the outage, and finds new writes until this listener has connected again.
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WAIT_MILLIS));
        } catch (RuntimeException | Error unexpected) {
            LoggerFactory.getLogger(WriteListener.class)
                    .error("Listening for other instances' writes failed. It starts again.", unexpected);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WAIT_MILLIS));
        }
    }
}
