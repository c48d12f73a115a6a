package org.devlog.adapter.postgres.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.Collection;
import java.util.List;

/** A row of {@code devlog_bodies}. */
@MappedEntity("devlog_bodies")
record StoredBody(@Id String digest, String markdown) {
    /** Reads and writes the table. */
    @JdbcRepository(dialect = Dialect.POSTGRES)
    interface Table extends GenericRepository<StoredBody, String> {
        List<StoredBody> findByDigestIn(Collection<String> digests);

        @Query("INSERT INTO devlog_bodies VALUES (:digest, :markdown) ON CONFLICT DO NOTHING")
        void saveAll(Iterable<StoredBody> rows);

        @Query("DELETE FROM devlog_bodies WHERE digest = ANY (string_to_array(:digests, ' '))")
        void erase(String digests);
    }
}
