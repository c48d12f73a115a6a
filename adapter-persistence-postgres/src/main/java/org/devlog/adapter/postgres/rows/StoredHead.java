package org.devlog.adapter.postgres.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;

/** The one row of {@code devlog_head}. Its lock makes writes take turns. */
@MappedEntity("devlog_head")
record StoredHead(@Id boolean id, long version, long resetVersion) {
    /** Reads and writes the table. */
    @JdbcRepository(dialect = Dialect.POSTGRES)
    interface Table extends GenericRepository<StoredHead, Boolean> {
        @Query("SELECT id, version, reset_version FROM devlog_head")
        StoredHead current();

        /** Returns 0 when the blog is no longer at that version. */
        @Query(
                "UPDATE devlog_head SET version = :next, reset_version = CASE WHEN :reset THEN :next ELSE reset_version END WHERE version = :base")
        int advance(long base, long next, boolean reset);
    }
}
