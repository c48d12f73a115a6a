package org.devlog.adapter.persistence.database;

import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;

/** Turns whatever wraps an SQLException into the one failure that the ports promise, with its cause and its cure. */
public final class SqlFailures {
    private static final String DAMAGED = "The database is damaged. " + LocalFile.RESTORE;

    /** The first explanation whose codes match is given. */
    private static final List<Explanation> EXPLANATIONS = List.of(
            new Explanation("SQLITE_CORRUPT|SQLITE_NOTADB|disk image is malformed", DAMAGED),
            new Explanation(
                    "SQLITE_FULL|SQLITE_IOERR_(WRITE|SHMSIZE|FSYNC)",
                    "The database cannot be written: its disk is full or failing. Nothing was stored. Make room there, and try again."),
            new Explanation(
                    "SQLITE_READONLY|SQLITE_CANTOPEN|SQLITE_PERM|SQLITE_IOERR_SHMOPEN",
                    "The database cannot be opened for writing: its file or its folder is read-only. Give both to the user that runs Devlog."),
            new Explanation(
                    "SQLITE_IOERR",
                    "The database cannot be read: its disk is failing, or its file was cut short. Check it with: devlog doctor"));

    private SqlFailures() {}

    /** Work that may fail in the database. */
    public interface Call<T> {
        T run() throws SQLException;
    }

    private record Explanation(String codes, String words) {}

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

    /** Returns nothing when the database was not the cause. */
    public static Optional<String> explain(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(SQLException.class::isInstance)
                .map(cause -> String.valueOf(cause.getMessage()))
                .reduce((outer, inner) -> inner)
                .map(why -> EXPLANATIONS.stream()
                        .filter(one -> Pattern.compile(one.codes()).matcher(why).find())
                        .findFirst()
                        .map(Explanation::words)
                        .orElse("The database is unavailable. " + Text.oneLine(why) + "."));
    }
}
