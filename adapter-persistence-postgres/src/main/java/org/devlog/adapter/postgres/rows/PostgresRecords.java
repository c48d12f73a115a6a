package org.devlog.adapter.postgres.rows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.devlog.adapter.postgres.connection.Outages;
import org.devlog.application.authoring.port.SharedRecords;
import org.jspecify.annotations.Nullable;

/** Each change is one statement. */
record PostgresRecords(StoredRecord.Table table) implements SharedRecords {
    @Override
    public Optional<String> get(String name) {
        return Optional.ofNullable(getAll(List.of(name)).get(name));
    }

    @Override
    public Map<String, String> getAll(List<String> names) {
        return Outages.guard(() ->
                        table.findByNameIn(names.stream().map(NulSafe::stored).toList()))
                .stream()
                .collect(Collectors.toMap(row -> NulSafe.read(row.name()), row -> NulSafe.read(row.content())));
    }

    @Override
    public boolean replace(String name, @Nullable String expected, String value) {
        return Outages.guard(() -> expected == null
                        ? table.addIfMissing(NulSafe.stored(name), NulSafe.stored(value))
                        : table.swap(NulSafe.stored(name), NulSafe.stored(expected), NulSafe.stored(value)))
                == 1;
    }
}
