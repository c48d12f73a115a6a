package org.devlog.adapter.persistence.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

/** A row of {@code devlog_images}. */
@MappedEntity("devlog_images")
record ImageRow(@Id String id, long version, int width, int height, String renditions) {
    /** Reads and writes the table. */
    @JdbcRepository(dialect = Dialect.MYSQL)
    interface Table extends GenericRepository<ImageRow, String> {
        @Query("SELECT * FROM devlog_images WHERE version > :version AND id > :id ORDER BY id LIMIT :limit")
        List<ImageRow> changed(long version, String id, int limit);

        void saveAll(Iterable<ImageRow> rows);
    }
}
