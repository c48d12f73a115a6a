package org.devlog.adapter.persistence.database;

import java.sql.SQLException;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;

/** Turns whatever wraps an SQLException into the one failure that the ports promise. */
public final class SqlFailures {
    private SqlFailures() {}

    /** Work that may fail in the database. */
    public interface Call<T> {
        T run() throws SQLException;
    }

    public static <T> T guard(Call<T> call) {
        try {
            return call.run();
        } catch (Failure e) {
            throw e;
        } catch (SQLException | RuntimeException e) {
            throw new Failure.Unavailable(describe(e), e);
        }
    }

    private static String describe(Exception failure) {
        String why = null;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            why = cause instanceof SQLException ? cause.getMessage() : why;
        }
        if (why == null) {
            throw new IllegalStateException(failure);
        }
        return why.contains("SQLITE_FULL") || why.contains("SQLITE_IOERR_WRITE") || why.contains("SQLITE_IOERR_SHMSIZE")
                ? "The database cannot be written: its disk is full or failing. Nothing was stored."
                : "The database is unavailable. " + Text.oneLine(why) + ".";
    }
}
