package org.devlog.bootstrap.server;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.devlog.adapter.api.certs.Revocations;
import org.devlog.adapter.api.certs.ServerTls;
import org.devlog.adapter.web.acme.AcmeCertificate;
import org.devlog.adapter.web.acme.SiteCertificates;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.images.AbandonedUploads;
import org.devlog.application.authoring.legacy.Rereading;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.authoring.port.UnusedPieces;
import org.devlog.application.authoring.stats.Statistics;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.Finding;
import org.devlog.application.site.LiveSite;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.application.storage.StorageFaults;
import org.devlog.bootstrap.backups.DailyBackups;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs the server's periodic tasks. They poll the database and the certificates, store the statistics, and once a day
 * make a backup and check the database for damage.
 */
final class BackgroundTasks implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(BackgroundTasks.class);

    /** The first check waits, so that it does not slow the start. */
    private static final Duration FIRST_CHECK_DELAY = Duration.ofMinutes(10);

    private static final Duration WARM_UP_DELAY = Duration.ofMillis(400);
    private static final Duration STATISTICS_INTERVAL = Duration.ofSeconds(30);

    /** Each task that can hang has a thread, so that a database that hangs cannot delay a certificate. */
    private final ScheduledThreadPoolExecutor threads =
            new ScheduledThreadPoolExecutor(7, work -> new Thread(work, "background"));

    private final Duration poll;
    private final StorageFaults faults;
    private final DatabaseSleep sleep;

    BackgroundTasks(Duration poll, StorageFaults faults, DatabaseSleep sleep) {
        this.sleep = sleep;
        this.poll = poll;
        this.faults = faults;
    }

    void pollDatabase(Transactions transactions, LiveCatalog live, LiveSite site) {
        AtomicBoolean hadOutage = new AtomicBoolean();
        repeatWhileAwake("Reading the database", poll, poll, () -> {
            if (live.outage().isPresent()) {
                hadOutage.set(true);
            }
            transactions.poll();
            site.look();
            if (live.outage().isEmpty() && hadOutage.getAndSet(false)) {
                faults.recovered();
                LOG.info("Reading the database works again.");
            }
        });
    }

    /**
     * Reads changes as soon as the database reports a write. Reports that arrive while a read is queued need no further
     * read.
     */
    void listenForWrites(BlogStore store, Transactions transactions) {
        if (sleep.isAllowed()) {
            // Listening needs an open connection, and that keeps a database awake.
            return;
        }
        AtomicBoolean queued = new AtomicBoolean();
        GuardedTask read = new GuardedTask(
                "Reading a reported write",
                () -> {
                    queued.set(false);
                    transactions.poll();
                },
                faults);
        store.onWrite(() -> {
            if (!threads.isShutdown() && queued.compareAndSet(false, true)) {
                threads.execute(read);
            }
        });
    }

    void pollCertificates(ServerTls tls, Revocations revocations, LiveCatalog live, SharedRecords records) {
        repeat("Checking certificates", poll, poll, () -> {
            tls.refresh();
            revocations.readFile();
        });
        repeatWhileAwake("Sharing revocations", poll, poll, () -> {
            live.requireStorage();
            revocations.syncWith(records);
        });
    }

    /**
     * A restore under a running server may bring back posts that an earlier release parsed, so they are parsed again.
     */
    void rereadAfterRestores(LiveCatalog live, Rereading rereading) {
        AtomicInteger handled = new AtomicInteger(live.resets());
        repeat("Reading restored posts", poll, poll, () -> {
            int resets = live.resets();
            if (resets != handled.get()) {
                reread(rereading);
                handled.set(resets);
            }
        });
    }

    static void reread(Rereading rereading) {
        int changed = rereading.run();
        if (changed > 0) {
            LOG.info(
                    "Posts from an earlier release were read again. The first words, links or search words of {} changed.",
                    changed);
        }
    }

    /** The warm-up waits a moment, so that it does not compete with the first page requests. */
    void warmUp(BlogWriter writer) {
        CompletableFuture.delayedExecutor(WARM_UP_DELAY.toMillis(), TimeUnit.MILLISECONDS, threads)
                .execute(new GuardedTask("The warm-up", () -> WarmUp.forWriting(writer), faults));
    }

    void storeStatistics(Statistics statistics) {
        repeat("Collecting the statistics", STATISTICS_INTERVAL, STATISTICS_INTERVAL, statistics::collect);
        repeatWhileAwake("Storing the statistics", STATISTICS_INTERVAL, STATISTICS_INTERVAL, statistics::store);
    }

    void backUpDaily(DailyBackups backups) {
        repeatWhileAwake("The daily backup", poll, poll, backups::makeIfDue);
    }

    void deleteAbandonedUploads(BlogWriter writer) {
        Optional<UnusedPieces> pieces = writer.unusedPieces();
        if (pieces.isEmpty()) {
            LOG.info("The storage adapter cannot delete the parts of failed uploads, so they stay in the database.");
            return;
        }
        AbandonedUploads uploads = new AbandonedUploads(pieces.get());
        repeatWhileAwake("Deleting abandoned uploads", FIRST_CHECK_DELAY, AbandonedUploads.INTERVAL, () -> {
            int deleted = uploads.sweep();
            if (deleted > 0) {
                LOG.info("Deleted the parts of uploads that never finished: {}", deleted);
            }
        });
    }

    /** Each name has its own task and brings its own thread, so that no name can delay another. */
    void renewHttpsCertificates(SiteCertificates certificates) {
        threads.setCorePoolSize(
                threads.getCorePoolSize() + certificates.further().size());
        for (AcmeCertificate certificate : certificates.all()) {
            String taskName = "Following the HTTPS certificate for " + certificate.host();
            repeat(taskName, Duration.ZERO, poll.multipliedBy(4), certificate::renewIfDue);
        }
    }

    void checkDatabaseDaily(BlogStore store) {
        repeatWhileAwake("Checking the database", FIRST_CHECK_DELAY, Duration.ofDays(1), () -> logFindings(store));
    }

    private static void logFindings(BlogStore store) {
        for (Finding finding : store.check()) {
            if (finding.level() == Finding.Level.FAULT) {
                LOG.error("The database {}", finding.message());
            } else if (finding.level() != Finding.Level.OK) {
                LOG.warn("The database {}", finding.message());
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing is thrown out of the task.
    private void repeat(String taskName, Duration initialDelay, Duration interval, GuardedTask.Work work) {
        threads.scheduleWithFixedDelay(
                new GuardedTask(taskName, work, faults),
                initialDelay.toMillis(),
                interval.toMillis(),
                TimeUnit.MILLISECONDS);
    }

    /** Repeats a task that uses the database. If it is due while the database sleeps, it runs when the sleep ends. */
    private void repeatWhileAwake(String taskName, Duration initialDelay, Duration interval, GuardedTask.Work work) {
        runWhenAwake(new GuardedTask(taskName, work, faults), initialDelay, interval);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The next run is refused only when the server is stopping.
    private void runWhenAwake(GuardedTask task, Duration delay, Duration interval) {
        threads.schedule(
                () -> {
                    Duration nextDelay = poll;
                    try {
                        if (sleep.isAwake()) {
                            task.run();
                            nextDelay = interval;
                        }
                    } finally {
                        runWhenAwake(task, nextDelay, interval);
                    }
                },
                delay.toMillis(),
                TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        faults.close();
        threads.shutdownNow();
    }
}
