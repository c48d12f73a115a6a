package org.devlog.adapter.persistence.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;

/** A row of {@code devlog_image_pieces}. */
@MappedEntity("devlog_image_pieces")
record PieceRow(@Id String name, byte[] bytes) {
    static String name(String imageId, String rendition, int number) {
        return imageId + "/" + rendition + "/" + number;
    }

    /** Writes the table. */
    @JdbcRepository(dialect = Dialect.MYSQL)
    interface Table extends GenericRepository<PieceRow, String> {

        void saveAll(Iterable<PieceRow> rows);
    }
}
