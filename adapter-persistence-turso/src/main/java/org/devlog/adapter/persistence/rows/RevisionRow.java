package org.devlog.adapter.persistence.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code devlog_revisions}. The table's key also includes the number, but Micronaut Data can write batches
 * only if the id is a single column.
 */
@MappedEntity("devlog_revisions")
record RevisionRow(
        @Id long postId,
        int number,
        String action,
        String author,
        @Nullable Long seriesId,
        @Nullable Integer seriesPosition,
        String post) {
    /** Reads and writes the table. */
    @JdbcRepository(dialect = Dialect.MYSQL)
    interface Table extends GenericRepository<RevisionRow, Long> {
        @Query(
                "SELECT * FROM devlog_revisions WHERE post_id = :postId AND number > :number ORDER BY number LIMIT :limit")
        List<RevisionRow> after(long postId, int number, int limit);

        void saveAll(Iterable<RevisionRow> rows);
    }
}
