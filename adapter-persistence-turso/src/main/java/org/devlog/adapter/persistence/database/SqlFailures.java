package org.devlog.adapter.persistence.database;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.sqlite.NativeLibraryNotFoundException;

/**
 * Turns an SQLException, wrapped or not, into the {@link Failure.Unavailable} that the ports promise. Its message says
 * what is wrong and what to do.
 */
public final class SqlFailures {
    private static final String DAMAGED = "The database is damaged. " + LocalFile.RESTORE_ADVICE;

    private static final String FULL_DISK =
            "The database cannot be written: its disk is full or failing. Nothing was stored. Make room there, and try again.";

    private static final String NO_LIBRARY =
            "SQLite's native library cannot be loaded. Devlog unpacks it into the temporary folder or the data folder. One of them must have free space, and must not be mounted with noexec.";

    /** The first explanation that has a code which occurs in the driver's message is used. */
    private static final List<Explanation> EXPLANATIONS = List.of(
            new Explanation(List.of("SQLITE_CORRUPT", "SQLITE_NOTADB", "disk image is malformed"), DAMAGED),
            new Explanation(
                    List.of("SQLITE_FULL", "SQLITE_IOERR_WRITE", "SQLITE_IOERR_SHMSIZE", "SQLITE_IOERR_FSYNC"),
                    FULL_DISK),
            new Explanation(
                    List.of("SQLITE_READONLY", "SQLITE_CANTOPEN", "SQLITE_PERM", "SQLITE_IOERR_SHMOPEN"),
                    "The database cannot be opened for writing: its file or its folder is read-only. Give both to the user that runs Devlog."),
            new Explanation(
                    List.of("SQLITE_IOERR"),
                    "The database cannot be read: its disk is failing, or its file was cut short. Check it with: devlog doctor"));

    private SqlFailures() {}

    /** Work that may fail in the database. */
    public interface Call<T> {
        T run() throws SQLException;
    }

    private record Explanation(List<String> codes, String text) {}

    public static <T> T guard(Call<T> call) {
        try {
            return call.run();
        } catch (Failure e) {
            throw e;
        } catch (SQLException | RuntimeException e) {
            throw new Failure.Unavailable(explain(e).orElseThrow(() -> new IllegalStateException(e)), e);
        }
    }

    public static boolean isDamage(Failure failure) {
        return failure.reason().contains(DAMAGED);
    }

    public static boolean isFullDisk(Failure failure) {
        return failure.reason().contains(FULL_DISK);
    }

    /** Returns nothing when the database was not the cause. */
    public static Optional<String> explain(Throwable failure) {
        SQLException innermost = null;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sqlFailure) {
                innermost = sqlFailure;
            } else if (cause instanceof NativeLibraryNotFoundException) {
                return Optional.of(NO_LIBRARY);
            }
        }
        return innermost == null
                ? Optional.empty()
                : Optional.of(explainMessage(String.valueOf(innermost.getMessage())));
    }

    private static String explainMessage(String message) {
        for (Explanation explanation : EXPLANATIONS) {
            if (explanation.codes().stream().anyMatch(message::contains)) {
                return explanation.text();
            }
        }
        return "The database is unavailable. " + Text.oneLine(message) + ".";
    }
}
