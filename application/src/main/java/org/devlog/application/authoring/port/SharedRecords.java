package org.devlog.application.authoring.port;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;

/** The storage port for small facts that all instances must agree on, such as revoked certificates. */
public interface SharedRecords {
    /** A record whose name starts with this holds a secret key that can be made again. Backups leave it out. */
    String NOT_BACKED_UP = "key:";

    Optional<String> get(String name);

    /** Returns those of these records that exist, by name. An adapter may do that in one round trip. */
    default Map<String, String> getAll(List<String> names) {
        Map<String, String> found = new HashMap<>();
        names.forEach(name -> get(name).ifPresent(value -> found.put(name, value)));
        return found;
    }

    /** Stores a value if the present one is {@code expected}, where null means that there is none. */
    boolean replace(String name, @Nullable String expected, String value);

    /**
     * Changes a record without losing a concurrent change, and returns it. The function may be called more than once.
     */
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
