package org.devlog.adapter.postgres.connection;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;

/**
 * Turns the driver's exceptions into the {@link Failure.Unavailable} that the ports promise. The same cause always
 * gives the same message, so it is logged only once.
 */
public final class PostgresFailures {
    private PostgresFailures() {}

    public static <T> T guard(Callable<T> work) {
        try {
            return work.call();
        } catch (Failure e) {
            throw e;
        } catch (Exception e) {
            throw new Failure.Unavailable(explain(e).orElseThrow(() -> new IllegalStateException(e)), e);
        }
    }

    /** Returns nothing when the database was not the cause. */
    public static Optional<String> explain(Throwable failure) {
        SQLException innermost = null;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sqlFailure) {
                innermost = sqlFailure;
            }
        }
        return innermost == null ? Optional.empty() : Optional.of(describe(innermost));
    }

    private static String describe(SQLException cause) {
        if (cause instanceof SQLTransientConnectionException) {
            return "The database did not answer in time.";
        }
        String message = String.valueOf(cause.getMessage());
        if (message.contains("PKIX")) {
            return "The database's certificate is not trusted. Name its CA's file as sslrootcert in "
                    + DatabaseUrl.SETTING + ".";
        } else if (message.contains("hostnameverifier")) {
            return "The database's certificate is for another host than the one in " + DatabaseUrl.SETTING + ".";
        }
        String summary = Text.shorten(Text.oneLine(message), 300);
        String sentence = summary.endsWith(".") ? summary : summary + ".";
        return "The database is unavailable. " + sentence + adviceFor(cause);
    }

    /** The SQL states are, in order: a refused login, a missing database, a missing privilege, and a full disk. */
    private static String adviceFor(SQLException cause) {
        return switch (String.valueOf(cause.getSQLState())) {
            case "28P01", "28000" -> " Check the user, the password and the sslmode in " + DatabaseUrl.SETTING + ".";
            case "3D000" -> " Make it with createdb.";
            case "42501" -> " Make the user the database's owner.";
            case "53100" -> " Nothing was stored. Make room there, and try again.";
            default -> "";
        };
    }
}
