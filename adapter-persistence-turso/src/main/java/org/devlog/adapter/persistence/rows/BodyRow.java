package org.devlog.adapter.persistence.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;

/** A row of {@code devlog_bodies}. */
@MappedEntity("devlog_bodies")
record BodyRow(@Id String digest, String markdown) {
    /** Writes the table. */
    @JdbcRepository(dialect = Dialect.MYSQL)
    interface Table extends GenericRepository<BodyRow, String> {

        void saveAll(Iterable<BodyRow> rows);
    }
}
