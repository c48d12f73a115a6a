package org.devlog.adapter.persistence;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.Optional;

/** A row of {@code devlog_receipts}. */
@MappedEntity("devlog_receipts")
record ReceiptRow(@Id String requestKey, String requestDigest, long postId) {
    /** The table. */
    @JdbcRepository(dialect = Dialect.MYSQL)
    interface Table extends GenericRepository<ReceiptRow, String> {
        Optional<ReceiptRow> findByRequestKey(String requestKey);

        void save(ReceiptRow row);
    }
}
