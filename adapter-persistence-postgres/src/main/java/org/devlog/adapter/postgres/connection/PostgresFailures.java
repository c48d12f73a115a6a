package org.devlog.adapter.postgres.connection;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;

/**
 * Turns the driver's exceptions into the {@link Failure.Unavailable} that the ports promise. The same cause always
 * gives the same message, so it is logged only once.
 */
public final class PostgresFailures {
    private static final String URL = DatabaseUrl.SETTING;
    private static final String CHECK_LOGIN = " Check the user, the password and the sslmode in " + URL + ".";

    /** Failures that have no SQL state of their own. The first one whose words are in the driver's message is used. */
    private static final List<Symptom> SYMPTOMS = List.of(
            new Symptom("has been revoked", "The database's certificate is revoked, according to the file in sslcrl."),
            new Symptom(
                    "revocation status",
                    "The file in sslcrl has no current revocation list from the CA of the database's certificate. Get a new list."),
            new Symptom(
                    "validity check failed",
                    "The database's certificate has expired, or is not valid yet. Renew it, or correct this machine's clock."),
            new Symptom(
                    "PKIX",
                    "The database's certificate is not trusted. Name its CA's file as sslrootcert in " + URL + "."),
            new Symptom(
                    "hostnameverifier", "The database's certificate is for another host than the one in " + URL + "."),
            new Symptom(
                    "requires a valid client certificate",
                    "The database wants a client certificate from a CA that it trusts. Name the files as sslcert and sslkey in "
                            + URL + "."),
            new Symptom(
                    "SSL required",
                    "The database accepts only TLS. Set sslmode=verify-full or sslmode=require in " + URL + "."),
            new Symptom(
                    "Channel Binding is required",
                    "Channel binding needs TLS, and a database or pooler that offers it. Set channel_binding=prefer in "
                            + URL + "."),
            new Symptom(
                    "unsupported startup parameter",
                    "The connection pooler refuses settings for a session. Remove options and schema from " + URL
                            + ", and store the settings with ALTER ROLE … SET instead."),
            new Symptom(
                    "statement pooling mode",
                    "The connection pooler is in statement mode, which has no transactions. Use its transaction mode or its session mode."));

    private record Symptom(String words, String explanation) {}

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
            } else if (innermost != null && cause instanceof Failure badTlsFile) {
                return Optional.of(badTlsFile.reason());
            }
        }
        return innermost == null ? Optional.empty() : Optional.of(describe(innermost));
    }

    private static String describe(SQLException cause) {
        if (cause instanceof SQLTransientConnectionException) {
            return "The database did not answer in time.";
        }
        String message = String.valueOf(cause.getMessage());
        for (Symptom symptom : SYMPTOMS) {
            if (message.contains(symptom.words())) {
                return symptom.explanation();
            }
        }
        String summary = Text.shorten(Text.oneLine(message), 300);
        String sentence = summary.endsWith(".") ? summary : summary + ".";
        return "The database is unavailable. " + sentence + adviceFor(cause);
    }

    /**
     * The SQL states are, in order: a refused login, a missing database, a missing privilege, a missing schema, a
     * missing table or column, and a full disk.
     */
    private static String adviceFor(SQLException cause) {
        return switch (String.valueOf(cause.getSQLState())) {
            case "28P01", "28000" -> CHECK_LOGIN;
            case "3D000" -> " Make it with createdb.";
            case "42501" -> " Make the user the owner of the database and of Devlog's tables.";
            case "3F000" -> " Make the schema that search_path names, and let the user create tables in it.";
            case "42P01", "42703" -> " Someone has changed Devlog's tables. Restore a backup into a new database.";
            case "53100" -> " Nothing was stored. Make room there, and try again.";
            default -> String.valueOf(cause.getMessage()).contains("authentication failed") ? CHECK_LOGIN : "";
        };
    }
}
