package org.devlog.adapter.postgres.rows;

import io.micronaut.data.connection.ConnectionOperations;
import jakarta.inject.Singleton;
import java.sql.Connection;
import org.devlog.adapter.postgres.connection.Pool;
import org.devlog.application.provider.StoragePorts;

/** Puts the four ports together from the repositories. */
@Singleton
public final class PostgresPorts {
    private final StoragePorts ports;

    PostgresPorts(Pool pool, ConnectionOperations<Connection> connections, Repositories tables) {
        Transactor transactor = new Transactor(connections);
        PostgresReader reader = new PostgresReader(tables, transactor);
        ports = new StoragePorts(
                reader, new PostgresWriter(tables, transactor, pool), reader, new PostgresRecords(tables.records()));
    }

    public StoragePorts ports() {
        return ports;
    }
}
