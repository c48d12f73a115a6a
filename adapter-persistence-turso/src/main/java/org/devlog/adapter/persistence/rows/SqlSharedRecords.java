package org.devlog.adapter.persistence.rows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.database.SqlFailures;
import org.devlog.application.authoring.port.SharedRecords;
import org.jspecify.annotations.Nullable;

/** The shared records in {@code devlog_records}. Each change is a single statement, so it needs no transaction. */
record SqlSharedRecords(Database database, Supplier<Tables> tables) implements SharedRecords {
    @Override
    public Optional<String> get(String name) {
        return Optional.ofNullable(getAll(List.of(name)).get(name));
    }

    @Override
    public Map<String, String> getAll(List<String> names) {
        return database.withConnection(jdbc -> jdbc.textsByKey(
                "SELECT name, content FROM devlog_records WHERE name IN", names, row -> row.getString(1)));
    }

    @Override
    public boolean replace(String name, @Nullable String expected, String value) {
        RecordRow.Table table = tables.get().records();
        int changedRows = SqlFailures.guard(
                () -> expected == null ? table.add(name, value) : table.replace(name, expected, value));
        return changedRows > 0;
    }
}
