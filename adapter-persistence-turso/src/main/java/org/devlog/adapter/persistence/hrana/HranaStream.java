package org.devlog.adapter.persistence.hrana;

import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sends the statements of one JDBC connection. Outside a transaction, each request opens and closes its own Hrana
 * stream. A transaction keeps one stream open: each answer has a token, the baton, that the next request must carry.
 * After any failure, a transaction refuses everything until it is rolled back.
 */
final class HranaStream {
    private static final int READ_ATTEMPTS = 4;
    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final SqlStatement BEGIN = new SqlStatement("BEGIN IMMEDIATE");
    private static final SqlStatement COMMIT = new SqlStatement("COMMIT");

    private final HranaClient server;
    private @Nullable String baton;
    private @Nullable String baseUrl;
    private boolean failed;

    HranaStream(HranaClient server) {
        this.server = server;
    }

    /** Reads are tried again after a quick failure. Writes never are, because the server may have run them. */
    List<StatementResult> withoutTransaction(List<SqlStatement> statements) throws SQLException {
        boolean onlyReads = statements.stream().allMatch(SqlStatement::onlyReads);
        PipelineRequest pipeline = new PipelineRequest(null, statements, false, true);
        long start = System.nanoTime();
        for (int attempt = 1; ; attempt++) {
            try {
                return server.send(null, pipeline).results(statements.size());
            } catch (SQLTransientException e) {
                if (!onlyReads || attempt == READ_ATTEMPTS || System.nanoTime() - start > RETRY_NANOS) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(25L << attempt));
            }
        }
    }

    /** The transaction begins in the same round trip as its first statements. */
    List<StatementResult> inTransaction(List<SqlStatement> statements) throws SQLException {
        boolean begun = baton != null;
        List<SqlStatement> steps = begun
                ? statements
                : Stream.concat(Stream.of(BEGIN), statements.stream()).toList();
        List<StatementResult> results = sendOnStream(new PipelineRequest(baton, steps, begun, false), steps.size());
        return results.subList(begun ? 0 : 1, results.size());
    }

    void commit() throws SQLException {
        if (baton != null || failed) {
            sendOnStream(new PipelineRequest(baton, List.of(COMMIT), true, true), 1);
            reset();
        }
    }

    /** Closing a stream rolls back its transaction. */
    void rollback() throws SQLException {
        if (baton != null) {
            server.abandon(baseUrl, baton);
        }
        reset();
    }

    private List<StatementResult> sendOnStream(PipelineRequest pipeline, int resultCount) throws SQLException {
        if (failed) {
            throw new SQLException("The transaction has already failed");
        }
        // This stays true if anything below throws.
        failed = true;
        PipelineResponse answer = server.send(baseUrl, pipeline);
        baton = answer.baton();
        baseUrl = answer.baseUrl() == null ? baseUrl : answer.baseUrl();
        List<StatementResult> results = answer.results(resultCount);
        if (baton == null && !pipeline.close()) {
            throw new SQLException("The database closed the transaction's stream");
        }
        failed = false;
        return results;
    }

    private void reset() {
        baton = null;
        baseUrl = null;
        failed = false;
    }
}
