package org.devlog.adapter.postgres.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code devlog_posts}. {@code saveAll} writes only the revision and the version, and {@code updateAll} only
 * the plain text.
 */
@MappedEntity("devlog_posts")
record StoredPost(
        @Id long id, int revision, long version, @Nullable String plain) {
    /** Reads and writes the table. */
    @JdbcRepository(dialect = Dialect.POSTGRES)
    interface Table extends GenericRepository<StoredPost, Long> {
        List<StoredPost> findByIdIn(Collection<Long> ids);

        @Query("""
                INSERT INTO devlog_posts (id, revision, version) VALUES (:id, :revision, :version)
                ON CONFLICT (id) DO UPDATE SET revision = excluded.revision, version = excluded.version""")
        void saveAll(Iterable<StoredPost> rows);

        @Query("UPDATE devlog_posts SET plain = :plain WHERE id = :id")
        void updateAll(Iterable<StoredPost> rows);
    }
}
