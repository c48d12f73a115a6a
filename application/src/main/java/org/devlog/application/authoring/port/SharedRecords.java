package org.devlog.application.authoring.port;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;

/** The storage port for small facts that all instances must agree on, such as revoked certificates. */
public interface SharedRecords {
    Optional<String> get(String name);

    /** Stores a value if the present one is {@code expected}, where null means that there is none. */
    boolean replace(String name, @Nullable String expected, String value);

    /** Changes a record without losing a concurrent change, and returns it. The function may be called more than once. */
    default String update(String name, Function<Optional<String>, String> change) {
        for (int attempt = 0; attempt < 50; attempt++) {
            Optional<String> old = get(name);
            String changed = change.apply(old);
            if (replace(name, old.orElse(null), changed)) {
                return changed;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(attempt));
        }
        throw new Failure.Unavailable("The database is too busy. Try again.");
    }
}
