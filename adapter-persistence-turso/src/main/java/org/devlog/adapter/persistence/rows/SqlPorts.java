package org.devlog.adapter.persistence.rows;

import java.util.function.Supplier;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.application.provider.StoragePorts;

/**
 * Creates the four ports. They are not Micronaut beans, so a bean that implements a port always belongs to another
 * adapter.
 */
public final class SqlPorts {
    private SqlPorts() {}

    /** The start of the server and the readers use plain JDBC, so they do not wait for the repositories to load. */
    public static StoragePorts of(Database database, Supplier<Tables> tables) {
        return new StoragePorts(
                new SqlBlogReader(database),
                new SqlBlogWriter(database, tables),
                new SqlSearchIndex(database),
                new SqlSharedRecords(database, tables));
    }
}
