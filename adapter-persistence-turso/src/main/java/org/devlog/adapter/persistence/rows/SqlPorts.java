package org.devlog.adapter.persistence.rows;

import io.micronaut.data.connection.ConnectionOperations;
import jakarta.inject.Singleton;
import java.sql.Connection;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.application.provider.StoragePorts;

/** Puts the four ports together from the repositories. They are not beans themselves, so any port bean is another adapter's. */
@Singleton
public final class SqlPorts {
    private final StoragePorts ports;

    SqlPorts(
            Database database,
            ConnectionOperations<Connection> connections,
            Tables tables,
            RevisionRow.Table revisions,
            ReceiptRow.Table receipts,
            SearchRow.Table search,
            RecordRow.Table records) {
        ports = new StoragePorts(
                new SqlBlogReader(tables),
                new SqlBlogWriter(database, connections, tables, revisions, receipts, search),
                new SqlSearchIndex(search),
                new SqlSharedRecords(records));
    }

    public StoragePorts ports() {
        return ports;
    }
}
