package org.devlog.bootstrap.server;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.devlog.adapter.api.certs.Revocations;
import org.devlog.adapter.api.certs.ServerTls;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.storage.LiveCatalog;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a server does twice a second: follow the database, and follow the certificates. */
final class BackgroundTasks implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(BackgroundTasks.class);
    private final long everyMillis;

    /** Each task has its own thread, so that a database that hangs cannot delay a certificate. */
    private final ScheduledExecutorService threads =
            Executors.newScheduledThreadPool(3, work -> new Thread(work, "background"));

    private interface Chore {
        void run() throws IOException;
    }

    BackgroundTasks(
            Duration every,
            Transactions transactions,
            LiveCatalog live,
            SharedRecords records,
            Revocations revocations,
            ServerTls tls) {
        everyMillis = every.toMillis();
        repeat("Reading the database", transactions::follow);
        repeat("Checking certificates", () -> {
            tls.check();
            revocations.readFile();
        });
        repeat("Sharing revocations", () -> {
            if (live.outage().isEmpty()) {
                revocations.share(records);
            }
        });
    }

    /** A failure is logged when it begins and when it ends, and not twice a second. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing is thrown out of the task.
    private void repeat(String what, Chore chore) {
        AtomicBoolean failing = new AtomicBoolean();
        threads.scheduleWithFixedDelay(
                () -> {
                    try {
                        chore.run();
                        if (failing.getAndSet(false)) {
                            LOG.info("{} works again.", what);
                        }
                    } catch (IOException | RuntimeException | OutOfMemoryError e) {
                        if (!failing.getAndSet(true) && !threads.isShutdown()) {
                            LOG.error("{} fails: {}", what, e.getMessage());
                        }
                    }
                },
                everyMillis,
                everyMillis,
                TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
