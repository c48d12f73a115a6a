package org.devlog.adapter.persistence.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import org.jspecify.annotations.Nullable;

/** A row of {@code devlog_search}. If the body is null, saving it changes only the title and the labels. */
@MappedEntity("devlog_search")
record SearchRow(
        @Id long rowid,
        String title,
        String labels,
        @Nullable String body,
        @Nullable String plain) {
    /** Writes the table. */
    @JdbcRepository(dialect = Dialect.MYSQL)
    interface Table extends GenericRepository<SearchRow, Long> {

        @Query("""
                INSERT OR REPLACE INTO devlog_search (rowid, title, labels, body, plain) VALUES (:rowid, :title, :labels,
                  coalesce(:body, (SELECT body FROM devlog_search WHERE rowid = :rowid)),
                  coalesce(:plain, (SELECT plain FROM devlog_search WHERE rowid = :rowid)))""")
        void saveAll(Iterable<SearchRow> rows);
    }
}
