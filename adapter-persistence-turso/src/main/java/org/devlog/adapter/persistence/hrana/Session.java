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
final class Session {
    private static final int READ_ATTEMPTS = 4;
    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final Sql BEGIN = new Sql("BEGIN IMMEDIATE");
    private static final Sql COMMIT = new Sql("COMMIT");

    private final Server server;
    private @Nullable String baton;
    private @Nullable String baseUrl;
    private boolean failed;

    Session(Server server) {
        this.server = server;
    }

    List<Result> alone(List<Sql> statements) throws SQLException {
        boolean reads = statements.stream().allMatch(Sql::onlyReads);
        Pipeline pipeline = new Pipeline(null, statements, false, true);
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
    List<Result> inTransaction(List<Sql> statements) throws SQLException {
        boolean begun = baton != null;
        List<Sql> steps = begun
                ? statements
                : Stream.concat(Stream.of(BEGIN), statements.stream()).toList();
        List<Result> results = onStream(new Pipeline(baton, steps, begun, false), steps.size());
        return results.subList(begun ? 0 : 1, results.size());
    }

    void commit() throws SQLException {
        if (baton != null || failed) {
            onStream(new Pipeline(baton, List.of(COMMIT), true, true), 1);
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

    private List<Result> onStream(Pipeline pipeline, int wanted) throws SQLException {
        if (failed) {
            throw new SQLException("The transaction has already failed");
        }
        failed = true;
        Answer answer = server.send(baseUrl, pipeline);
        baton = answer.baton();
        baseUrl = answer.baseUrl() == null ? baseUrl : answer.baseUrl();
        List<Result> results = answer.results(wanted);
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
