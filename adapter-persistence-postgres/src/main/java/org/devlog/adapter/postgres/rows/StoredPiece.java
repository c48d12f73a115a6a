package org.devlog.adapter.postgres.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;
import java.util.Optional;

/** A row of {@code devlog_pieces}. */
@MappedEntity("devlog_pieces")
record StoredPiece(@Id String imageId, String rendition, int number, byte[] bytes) {
    /** Reads and writes the table. */
    @JdbcRepository(dialect = Dialect.POSTGRES)
    interface Table extends GenericRepository<StoredPiece, String> {
        Optional<StoredPiece> findByImageIdAndRenditionAndNumber(String imageId, String rendition, int number);

        @Query(
                "INSERT INTO devlog_pieces VALUES (:imageId, :rendition, :number, :bytes) ON CONFLICT (image_id, rendition, number) DO UPDATE SET bytes = excluded.bytes")
        void saveAll(Iterable<StoredPiece> rows);

        @Query("DELETE FROM devlog_pieces WHERE image_id = ANY (string_to_array(:imageIds, ' '))")
        void erase(String imageIds);

        /** Each row is an id, a space, and the number of its pieces. */
        @Query(
                "SELECT image_id || ' ' || count(*) FROM devlog_pieces WHERE NOT EXISTS (SELECT 1 FROM devlog_images WHERE id = image_id) GROUP BY image_id")
        List<String> listUnused();

        @Query(
                "DELETE FROM devlog_pieces WHERE image_id = :imageId AND NOT EXISTS (SELECT 1 FROM devlog_images WHERE id = image_id)")
        void eraseUnused(String imageId);
    }
}
