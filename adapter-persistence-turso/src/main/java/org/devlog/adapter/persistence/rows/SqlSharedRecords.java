package org.devlog.adapter.persistence.rows;

import java.util.Optional;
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
    public boolean replace(String name, @Nullable String expected, String value) {
        return SqlFailures.guard(() -> expected == null ? table.add(name, value) : table.replace(name, expected, value))
                > 0;
    }
}
