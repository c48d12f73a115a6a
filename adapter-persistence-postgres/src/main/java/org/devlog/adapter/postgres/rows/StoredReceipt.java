package org.devlog.adapter.postgres.rows;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;
import java.util.Optional;

/** A row of {@code devlog_receipts}. */
@MappedEntity("devlog_receipts")
record StoredReceipt(@Id String key, String requestDigest, long postId) {
    /** Reads and writes the table. */
    @JdbcRepository(dialect = Dialect.POSTGRES)
    interface Table extends GenericRepository<StoredReceipt, String> {
        Optional<StoredReceipt> findByKey(String key);

        List<StoredReceipt> findAll();

        void save(StoredReceipt row);
    }
}
