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

/** A row of {@code devlog_search}. With no body, it stands for a change to the title and labels alone. */
@MappedEntity("devlog_search")
record SearchRow(
        @Id long rowid,
        String title,
        String labels,
        @Nullable String body,
        @Nullable String plain) {
    /** Reads and writes the table. */
    @JdbcRepository(dialect = Dialect.MYSQL)
    interface Table extends GenericRepository<SearchRow, Long> {
        /** Returns the ids joined in one row, which is much cheaper to carry than a row for each. */
        @Query("""
                SELECT coalesce(group_concat(id), '') FROM (
                  SELECT rowid AS id FROM devlog_search WHERE devlog_search MATCH :anywhere
                  ORDER BY rowid IN (SELECT rowid FROM devlog_search WHERE devlog_search MATCH :inTitle) DESC,
                    bm25(devlog_search, 0, 10, 4, 1))""")
        String search(String anywhere, String inTitle);

        @Query(
                "SELECT rowid AS rowid, '' AS title, '' AS labels, NULL AS body, plain FROM devlog_search WHERE rowid IN (:ids)")
        List<SearchRow> texts(Collection<Long> ids);

        @Query("""
                INSERT OR REPLACE INTO devlog_search (rowid, title, labels, body, plain) VALUES (:rowid, :title, :labels,
                  coalesce(:body, (SELECT body FROM devlog_search WHERE rowid = :rowid)),
                  coalesce(:plain, (SELECT plain FROM devlog_search WHERE rowid = :rowid)))""")
        void saveAll(Iterable<SearchRow> rows);
    }
}
