package org.devlog.adapter.persistence.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;

/** The one row of {@code devlog_head}. */
@MappedEntity("devlog_head")
record HeadRow(@Id long id, long version, long resetVersion) {
    /** Reads and writes the table. */
    @JdbcRepository(dialect = Dialect.MYSQL)
    interface Table extends GenericRepository<HeadRow, Long> {
        @Query("SELECT * FROM devlog_head")
        HeadRow read();

        /** Returns the number of rows changed, which is 0 when someone else has written since. */
        @Query("UPDATE devlog_head SET version = version + 1 WHERE version = :version")
        int raiseFrom(long version);
    }
}
