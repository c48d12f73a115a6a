package org.devlog.adapter.persistence.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.sql.SQLException;
import org.devlog.adapter.persistence.database.Jdbc;

/** The one row of {@code devlog_head}. */
@MappedEntity("devlog_head")
record HeadRow(@Id long id, long version, long resetVersion) {
    static HeadRow read(Jdbc jdbc) throws SQLException {
        return jdbc.list(
                        "SELECT id, version, reset_version FROM devlog_head",
                        row -> new HeadRow(row.getLong(1), row.getLong(2), row.getLong(3)))
                .get(0);
    }

    /** Writes the table. */
    @JdbcRepository(dialect = Dialect.MYSQL)
    interface Table extends GenericRepository<HeadRow, Long> {

        /** Returns the number of rows changed, which is 0 when someone else has written since. */
        @Query("UPDATE devlog_head SET version = version + 1 WHERE version = :version")
        int raiseFrom(long version);
    }
}
