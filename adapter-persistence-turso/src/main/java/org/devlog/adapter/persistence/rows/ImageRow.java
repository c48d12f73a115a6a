package org.devlog.adapter.persistence.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.sql.SQLException;
import java.util.List;
import org.devlog.adapter.persistence.database.Jdbc;

/** A row of {@code devlog_images}. */
@MappedEntity("devlog_images")
record ImageRow(@Id String id, long version, int width, int height, String renditions) {
    static List<ImageRow> changed(Jdbc jdbc, long version, String afterId, int limit) throws SQLException {
        return jdbc.list(
                "SELECT id, version, width, height, renditions FROM devlog_images WHERE version > ? AND id > ? ORDER BY id LIMIT ?",
                row -> new ImageRow(row.getString(1), row.getLong(2), row.getInt(3), row.getInt(4), row.getString(5)),
                version,
                afterId,
                limit);
    }

    /** Writes the table. */
    @JdbcRepository(dialect = Dialect.MYSQL)
    interface Table extends GenericRepository<ImageRow, String> {

        void saveAll(Iterable<ImageRow> rows);
    }
}
