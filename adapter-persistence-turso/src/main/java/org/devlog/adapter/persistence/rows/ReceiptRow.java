package org.devlog.adapter.persistence.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.Optional;

/** A row of {@code devlog_receipts}. */
@MappedEntity("devlog_receipts")
record ReceiptRow(@Id String requestKey, String requestDigest, long postId) {
    /** Reads and writes the table. */
    @JdbcRepository(dialect = Dialect.MYSQL)
    interface Table extends GenericRepository<ReceiptRow, String> {
        Optional<ReceiptRow> findByRequestKey(String requestKey);

        void save(ReceiptRow row);
    }
}
