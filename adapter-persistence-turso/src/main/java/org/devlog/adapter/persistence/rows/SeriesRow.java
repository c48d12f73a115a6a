package org.devlog.adapter.persistence.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of {@code devlog_series}. */
@MappedEntity("devlog_series")
record SeriesRow(
        @Id long id,
        long version,
        String slug,
        String title,
        @Nullable String description,
        String parts,
        long insertedAt,
        long updatedAt,
        boolean deleted) {
    /** Reads and writes the table. */
    @JdbcRepository(dialect = Dialect.MYSQL)
    interface Table extends GenericRepository<SeriesRow, Long> {
        @Query("SELECT * FROM devlog_series WHERE version > :version AND id > :id ORDER BY id LIMIT :limit")
        List<SeriesRow> changed(long version, long id, int limit);

        void deleteByIdIn(Collection<Long> ids);

        void saveAll(Iterable<SeriesRow> rows);
    }
}
