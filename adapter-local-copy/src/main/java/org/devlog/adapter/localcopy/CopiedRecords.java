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
 * Keeps in the copy the records that a server cannot start without: the revoked keys, and the HTTPS certificate. The copy gives them only until the
 * database has been {@code reached}.
 */
record CopiedRecords(SharedRecords database, DiskCopy copy, BooleanSupplier reached, Predicate<String> isNeededAtStart)
        implements SharedRecords {
    @Override
    public Optional<String> get(String name) {
        if (isNeededAtStart.test(name) && !reached.getAsBoolean()) {
            return copy.record(name);
        }
        Optional<String> value = ready().get(name);
        value.ifPresent(found -> remember(name, found));
        return value;
    }

    @Override
    public Map<String, String> getAll(List<String> names) {
        return ready().getAll(names);
    }

    @Override
    public boolean replace(String name, @Nullable String expected, String value) {
        boolean replaced = ready().replace(name, expected, value);
        if (replaced) {
            remember(name, value);
        }
        return replaced;
    }

    private SharedRecords ready() {
        if (!reached.getAsBoolean()) {
            throw new Failure.Unavailable("The database has not answered since the start.");
        }
        return database;
    }

    private void remember(String name, String value) {
        if (isNeededAtStart.test(name)) {
            copy.remember(name, value);
        }
    }
}
