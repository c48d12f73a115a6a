package org.devlog.adapter.postgres.connection;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.ThreadLocalRandom;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Finds out what lies between Devlog and the server. The server's own views cannot tell, because behind a pooler they
 * describe the pooler's connection.
 */
public record Route(DatabaseUrl url) {
    private static final int NOTIFICATION_WAIT_MILLIS = 1_000;

    /** Tells whether notifications arrive. They do not through a pooler in transaction mode. */
    public boolean carriesNotifications() throws SQLException {
        try (Connection listening = url.source().getConnection()) {
            return carriesNotifications(listening);
        }
    }

    boolean carriesNotifications(Connection listening) throws SQLException {
        PGConnection driver = listening.unwrap(PGConnection.class);
        try (Statement statement = listening.createStatement()) {
            // A pooler or a proxy makes up the process id that it announces.
            try (ResultSet process = statement.executeQuery("SELECT pg_backend_pid()")) {
                if (process.next() && process.getInt(1) == driver.getBackendPID()) {
                    return true;
                }
            }
            // LISTEN may stay on a session that other clients get next. So the trial has a channel that nobody else
            // uses.
            String channel = "devlog_trial_"
                    + Long.toHexString(ThreadLocalRandom.current().nextLong());
            statement.execute("LISTEN " + channel);
            try (Connection other = url.source().getConnection();
                    Statement sender = other.createStatement()) {
                sender.execute("NOTIFY " + channel);
            }
            boolean arrived = driver.getNotifications(NOTIFICATION_WAIT_MILLIS).length > 0;
            statement.execute("UNLISTEN " + channel);
            return arrived;
        }
    }

    /** In the modes that leave the choice to the server, this tries the kind of connection that the mode tries first. */
    public boolean usesTls() {
        return switch (String.valueOf(url.source().getSslMode())) {
            case "disable" -> false;
            case "allow" -> !connectsWith("disable");
            case "prefer" -> connectsWith("require");
            default -> true;
        };
    }

    public boolean staysOnThisMachine() {
        try {
            for (String host : url.hosts()) {
                if (!InetAddress.getByName(host).isLoopbackAddress()) {
                    return false;
                }
            }
            return true;
        } catch (UnknownHostException e) {
            return false;
        }
    }

    private boolean connectsWith(String sslMode) {
        PGSimpleDataSource source = url.source();
        source.setSslMode(sslMode);
        try (Connection connection = source.getConnection()) {
            return !connection.isClosed();
        } catch (SQLException refused) {
            return false;
        }
    }
}
