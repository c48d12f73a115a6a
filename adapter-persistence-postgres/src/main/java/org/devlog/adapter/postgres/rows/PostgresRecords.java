package org.devlog.adapter.postgres.rows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.devlog.adapter.postgres.connection.PostgresFailures;
import org.devlog.application.authoring.port.SharedRecords;
import org.jspecify.annotations.Nullable;

/** The shared records in {@code devlog_records}. Each change is a single statement, so it needs no transaction. */
record PostgresRecords(StoredRecord.Table table) implements SharedRecords {
    @Override
    public Optional<String> get(String name) {
        return Optional.ofNullable(getAll(List.of(name)).get(name));
    }

    @Override
    public Map<String, String> getAll(List<String> names) {
        List<String> storedNames = names.stream().map(NulSafe::stored).toList();
        return PostgresFailures.guard(() -> table.findByNameIn(storedNames)).stream()
                .collect(Collectors.toMap(row -> NulSafe.read(row.name()), row -> NulSafe.read(row.content())));
    }

    @Override
    public boolean replace(String name, @Nullable String expected, String value) {
        int changedRows = PostgresFailures.guard(() -> expected == null
                ? table.addIfMissing(NulSafe.stored(name), NulSafe.stored(value))
                : table.swap(NulSafe.stored(name), NulSafe.stored(expected), NulSafe.stored(value)));
        return changedRows == 1;
    }
}
