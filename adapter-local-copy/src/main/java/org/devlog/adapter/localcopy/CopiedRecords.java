package org.devlog.adapter.localcopy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Adds to the copy the records that a server needs to start: the revoked keys and the HTTPS certificate. They are read
 * from the copy only until the database has answered for the first time.
 */
record CopiedRecords(
        SharedRecords database, DiskCopy copy, BooleanSupplier databaseHasAnswered, Predicate<String> isNeededAtStart)
        implements SharedRecords {
    @Override
    public Optional<String> get(String name) {
        if (isNeededAtStart.test(name) && !databaseHasAnswered.getAsBoolean()) {
            return copy.record(name);
        }
        Optional<String> value = requireDatabase().get(name);
        value.ifPresent(found -> remember(name, found));
        return value;
    }

    @Override
    public Map<String, String> getAll(List<String> names) {
        return requireDatabase().getAll(names);
    }

    @Override
    public boolean replace(String name, @Nullable String expected, String value) {
        boolean replaced = requireDatabase().replace(name, expected, value);
        if (replaced) {
            remember(name, value);
        }
        return replaced;
    }

    private SharedRecords requireDatabase() {
        if (!databaseHasAnswered.getAsBoolean()) {
            throw new Failure.Unavailable("The database has not answered since the server started.");
        }
        return database;
    }

    private void remember(String name, String value) {
        if (isNeededAtStart.test(name)) {
            copy.remember(name, value);
        }
    }
}
