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

    /** Reads and writes the table. */
    @JdbcRepository(dialect = Dialect.MYSQL)
    interface Table extends GenericRepository<PostRow, Long> {
        /** Reads in the order of the index on version, so that a poll costs what changed and not what exists. */
        @Query("SELECT * FROM devlog_posts WHERE (version, id) > (:version, :id) ORDER BY version, id LIMIT :limit")
        List<PostRow> after(long version, long id, int limit);

        void deleteByIdIn(Collection<Long> ids);

        void saveAll(Iterable<PostRow> rows);
    }
}
