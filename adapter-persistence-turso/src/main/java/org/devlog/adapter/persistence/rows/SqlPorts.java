package org.devlog.adapter.persistence.rows;

import java.util.function.Supplier;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.application.provider.StoragePorts;

/** Puts the four ports together. They are not beans, so any port bean is another adapter's. */
public final class SqlPorts {
    private SqlPorts() {}

    /** What a start and readers need is read with plain JDBC, so neither waits for the repositories to load. */
    public static StoragePorts of(Database database, Supplier<Tables> tables) {
        return new StoragePorts(
                new SqlBlogReader(database),
                new SqlBlogWriter(database, tables),
                new SqlSearchIndex(database),
                new SqlSharedRecords(database, tables));
    }
}
