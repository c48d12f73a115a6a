package org.devlog.adapter.postgres.connection;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;

/** Turns the driver's failures into the one that the ports promise. The same cause always gives the same words, so it is logged once. */
public final class Outages {
    private Outages() {}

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
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(SQLException.class::isInstance)
                .map(SQLException.class::cast)
                .reduce((outer, inner) -> inner)
                .map(Outages::inWords);
    }

    private static String inWords(SQLException cause) {
        if (cause instanceof SQLTransientConnectionException) {
            return "The database did not answer in time.";
        }
        String said = String.valueOf(cause.getMessage());
        if (said.contains("PKIX")) {
            return "The database's certificate is not trusted. Name its CA's file as sslrootcert in "
                    + DatabaseUrl.SETTING + ".";
        } else if (said.contains("hostnameverifier")) {
            return "The database's certificate is for another host than the one in " + DatabaseUrl.SETTING + ".";
        }
        return "The database is unavailable. "
                + Text.shorten(Text.oneLine(said), 300).replaceFirst("\\.?$", ".") + cureFor(cause);
    }

    private static String cureFor(SQLException cause) {
        return switch (String.valueOf(cause.getSQLState())) {
            case "28P01", "28000" -> " Check the user, the password and the sslmode in " + DatabaseUrl.SETTING + ".";
            case "3D000" -> " Make it with createdb.";
            case "42501" -> " Make the user the database's owner.";
            case "53100" -> " Nothing was stored. Make room there, and try again.";
            default -> "";
        };
    }
}
