package org.devlog.adapter.postgres.rows;

import io.micronaut.data.annotation.DataTransformer;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code devlog_revisions}. The table's key also includes the revision, but Micronaut Data can write batches
 * only if the id is a single column.
 */
@MappedEntity("devlog_revisions")
record StoredRevision(
        @Id long id,
        int revision,
        String action,
        String author,
        @Nullable Long seriesId,
        @Nullable Integer seriesPosition,
        Instant insertedAt,
        Instant updatedAt,
        boolean deleted,
        String slug,
        String[] formerSlugs,
        String[] aliases,
        String title,
        @Nullable String subtitle,
        @Nullable String excerpt,
        @Nullable String preview,
        String[] tags,
        boolean published,
        @Nullable Instant publishedAt,
        String digest,
        int bytes,
        int words,
        String opening,
        String[] links,
        String[] imageIds,
        @DataTransformer(write = "CAST(? AS jsonb)") String images,
        String extraFrontMatter,

        @DataTransformer(write = "CAST(? AS jsonb)") @Nullable
        String origin) {
    /** Reads and writes the table. */
    @JdbcRepository(dialect = Dialect.POSTGRES)
    interface Table extends GenericRepository<StoredRevision, Long> {
        @Query("SELECT r.* FROM devlog_posts JOIN devlog_revisions r USING (id, revision) WHERE version > :version")
        List<StoredRevision> latestSince(long version);

        List<StoredRevision> findAllByIdOrderByRevision(long id);

        /** Returns each use as the post's id, a space, and the digest or the image's id. */
        @Query("""
                SELECT DISTINCT id || ' ' || name FROM devlog_revisions, LATERAL (
                  SELECT digest UNION ALL SELECT unnest(image_ids) UNION ALL SELECT image ->> 'id' FROM jsonb_array_elements(images) image) used (name)
                WHERE id <> :id AND name = ANY (string_to_array(:names, ' '))""")
        List<String> usesByOthers(long id, String names);

        void saveAll(Iterable<StoredRevision> rows);

        void deleteById(long id);
    }
}
