package org.devlog.adapter.persistence.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;

/** A row of {@code devlog_records}. */
@MappedEntity("devlog_records")
record RecordRow(@Id String name, String content) {
    /** Writes the table. */
    @JdbcRepository(dialect = Dialect.MYSQL)
    interface Table extends GenericRepository<RecordRow, String> {

        @Query("INSERT INTO devlog_records VALUES (:name, :content) ON CONFLICT DO NOTHING")
        int add(String name, String content);

        @Query("UPDATE devlog_records SET content = :content WHERE name = :name AND content = :expected")
        int replace(String name, String expected, String content);
    }
}
