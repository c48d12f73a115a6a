package org.devlog.adapter.postgres.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

/** A row of {@code devlog_records}. */
@MappedEntity("devlog_records")
record StoredRecord(@Id String name, String content) {
    /** Reads and writes the table. */
    @JdbcRepository(dialect = Dialect.POSTGRES)
    interface Table extends GenericRepository<StoredRecord, String> {
        List<StoredRecord> findByNameIn(List<String> names);

        @Query("SELECT name FROM devlog_records")
        List<String> names();

        @Query("INSERT INTO devlog_records (name, content) VALUES (:name, :content) ON CONFLICT (name) DO NOTHING")
        int addIfMissing(String name, String content);

        @Query("UPDATE devlog_records SET content = :content WHERE content = :expected AND name = :name")
        int swap(String name, String expected, String content);
    }
}
