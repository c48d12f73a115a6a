package org.devlog.adapter.persistence.hrana;

import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The statements of one connection. Outside a transaction each trip opens and closes its own stream. A transaction
 * holds one stream by its baton, and after any failure refuses everything until it is rolled back.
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

    List<StatementResult> alone(List<SqlStatement> statements) throws SQLException {
        boolean reads = statements.stream().allMatch(SqlStatement::onlyReads);
        PipelineRequest pipeline = new PipelineRequest(null, statements, false, true);
        long start = System.nanoTime();
        for (int attempt = 1; ; attempt++) {
            try {
                return server.send(null, pipeline).results(statements.size());
            } catch (SQLTransientException e) {
                if (!reads || attempt == READ_ATTEMPTS || System.nanoTime() - start > RETRY_NANOS) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(25L << attempt));
            }
        }
    }

    /** The transaction begins in the same trip as its first statements. */
    List<StatementResult> inTransaction(List<SqlStatement> statements) throws SQLException {
        boolean begun = baton != null;
        List<SqlStatement> steps = begun
                ? statements
                : Stream.concat(Stream.of(BEGIN), statements.stream()).toList();
        List<StatementResult> results = onStream(new PipelineRequest(baton, steps, begun, false), steps.size());
        return results.subList(begun ? 0 : 1, results.size());
    }

    void commit() throws SQLException {
        if (baton != null || failed) {
            onStream(new PipelineRequest(baton, List.of(COMMIT), true, true), 1);
            forget();
        }
    }

    /** Closing a stream rolls back its transaction. */
    void rollback() throws SQLException {
        if (baton != null) {
            server.abandon(baseUrl, baton);
        }
        forget();
    }

    private List<StatementResult> onStream(PipelineRequest pipeline, int wanted) throws SQLException {
        if (failed) {
            throw new SQLException("The transaction has already failed");
        }
        failed = true;
        PipelineResponse answer = server.send(baseUrl, pipeline);
        baton = answer.baton();
        baseUrl = answer.baseUrl() == null ? baseUrl : answer.baseUrl();
        List<StatementResult> results = answer.results(wanted);
        if (baton == null && !pipeline.close()) {
            throw new SQLException("The database closed the transaction's stream");
        }
        failed = false;
        return results;
    }

    private void forget() {
        baton = null;
        baseUrl = null;
        failed = false;
    }
}
