package org.devlog.adapter.persistence.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import org.devlog.adapter.persistence.database.Jdbc;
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
    static List<SeriesRow> changed(Jdbc jdbc, long version, long afterId, int limit) throws SQLException {
        return jdbc.list(
                "SELECT id, version, slug, title, description, parts, inserted_at, updated_at, deleted FROM devlog_series WHERE version > ? AND id > ? ORDER BY id LIMIT ?",
                row -> new SeriesRow(
                        row.getLong(1),
                        row.getLong(2),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6),
                        row.getLong(7),
                        row.getLong(8),
                        row.getBoolean(9)),
                version,
                afterId,
                limit);
    }

    /** Writes the table. */
    @JdbcRepository(dialect = Dialect.MYSQL)
    interface Table extends GenericRepository<SeriesRow, Long> {

        void deleteByIdIn(Collection<Long> ids);

        void saveAll(Iterable<SeriesRow> rows);
    }
}
