package org.devlog.adapter.postgres.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

/** A row of {@code devlog_images}. */
@MappedEntity("devlog_images")
record StoredImage(@Id String id, long version, int width, int height, String renditions) {
    /** Reads and writes the table. */
    @JdbcRepository(dialect = Dialect.POSTGRES)
    interface Table extends GenericRepository<StoredImage, String> {
        List<StoredImage> findByVersionGreaterThan(long version);

        @Query("""
                INSERT INTO devlog_images VALUES (:id, :version, :width, :height, CAST(:renditions AS jsonb)) ON CONFLICT (id)
                DO UPDATE SET version = excluded.version, width = excluded.width, height = excluded.height, renditions = excluded.renditions""")
        void saveAll(Iterable<StoredImage> rows);

        @Query("DELETE FROM devlog_images WHERE id = ANY (string_to_array(:ids, ' '))")
        void erase(String ids);
    }
}
