package org.devlog.adapter.persistence.rows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.devlog.adapter.persistence.database.SqlFailures;
import org.devlog.application.authoring.port.SharedRecords;
import org.jspecify.annotations.Nullable;

/** Each change is a single statement, and so needs no transaction. */
final class SqlSharedRecords implements SharedRecords {
    private final RecordRow.Table table;

    SqlSharedRecords(RecordRow.Table table) {
        this.table = table;
    }

    @Override
    public Optional<String> get(String name) {
        return SqlFailures.guard(() -> table.findByName(name)).map(RecordRow::content);
    }

    @Override
    public Map<String, String> getAll(List<String> names) {
        return SqlFailures.guard(() -> table.findByNameIn(names)).stream()
                .collect(Collectors.toMap(RecordRow::name, RecordRow::content));
    }

    @Override
    public boolean replace(String name, @Nullable String expected, String value) {
        return SqlFailures.guard(() -> expected == null ? table.add(name, value) : table.replace(name, expected, value))
                > 0;
    }
}
