package org.devlog.adapter.persistence.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import org.devlog.adapter.persistence.database.Jdbc;
import org.jspecify.annotations.Nullable;

/** A row of {@code devlog_posts}. Revisions hold it as JSON, so its components' names are part of the stored format. */
@MappedEntity("devlog_posts")
record PostRow(
        @Id long id,
        long version,
        int revision,
        long insertedAt,
        long updatedAt,
        boolean deleted,
        String slug,
        String formerSlugs,
        String aliases,
        String title,
        @Nullable String subtitle,
        @Nullable String excerpt,
        @Nullable String preview,
        String tags,
        boolean published,
        @Nullable Long publishedAt,
        String digest,
        int bytes,
        int words,
        String opening,
        String links,
        String imageIds,
        String images,
        String extraFrontMatter,
        @Nullable String origin) {

    /**
     * Reads in the order of the index on {@code version}, so that a poll reads only the changed rows and not the whole
     * table.
     */
    static List<PostRow> after(Jdbc jdbc, long version, long id, int limit) throws SQLException {
        return jdbc.list("""
SELECT id, version, revision, inserted_at, updated_at, deleted, slug, former_slugs, aliases, title, subtitle, excerpt, preview, tags,
  published, published_at, digest, bytes, words, opening, links, image_ids, images, extra_front_matter, origin
FROM devlog_posts WHERE (version, id) > (?, ?) ORDER BY version, id LIMIT ?""", PostRow::read, version, id, limit);
    }

    private static PostRow read(ResultSet row) throws SQLException {
        return new PostRow(
                row.getLong(1),
                row.getLong(2),
                row.getInt(3),
                row.getLong(4),
                row.getLong(5),
                row.getBoolean(6),
                row.getString(7),
                row.getString(8),
                row.getString(9),
                row.getString(10),
                row.getString(11),
                row.getString(12),
                row.getString(13),
                row.getString(14),
                row.getBoolean(15),
                row.getObject(16) == null ? null : row.getLong(16),
                row.getString(17),
                row.getInt(18),
                row.getInt(19),
                row.getString(20),
                row.getString(21),
                row.getString(22),
                row.getString(23),
                row.getString(24),
                row.getString(25));
    }

    /** Writes the table. */
    @JdbcRepository(dialect = Dialect.MYSQL)
    interface Table extends GenericRepository<PostRow, Long> {

        void deleteByIdIn(Collection<Long> ids);

        void saveAll(Iterable<PostRow> rows);
    }
}
