package org.devlog.adapter.postgres.rows;

import io.micronaut.data.annotation.DataTransformer;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of {@code devlog_series}. */
@MappedEntity("devlog_series")
record StoredSeries(
        @Id long id,
        long version,
        String slug,
        String title,
        @Nullable String description,

        @DataTransformer(write = "CAST(? AS jsonb)") String parts,

        Instant insertedAt,
        Instant updatedAt,
        boolean deleted) {
    /** Reads and writes the table. */
    @JdbcRepository(dialect = Dialect.POSTGRES)
    interface Table extends GenericRepository<StoredSeries, Long> {
        List<StoredSeries> findByVersionGreaterThan(long version);

        void deleteByIdIn(Collection<Long> ids);

        void saveAll(Iterable<StoredSeries> rows);
    }
}
