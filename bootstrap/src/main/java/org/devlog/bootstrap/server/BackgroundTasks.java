package org.devlog.bootstrap.server;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.devlog.adapter.api.certs.Revocations;
import org.devlog.adapter.api.certs.ServerTls;
import org.devlog.adapter.web.acme.AcmeCertificate;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.legacy.Rereading;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.authoring.stats.Statistics;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.Finding;
import org.devlog.application.site.LiveSite;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.application.storage.StorageFaults;
import org.devlog.bootstrap.backups.DailyBackups;
import org.devlog.domain.Failure;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Runs what a server does by itself: it follows the database and the certificates, stores its counts, and once a day backs up and looks for damage. */
final class BackgroundTasks implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(BackgroundTasks.class);

    /** The first check waits, so that it does not slow the start. */
    private static final Duration FIRST_CHECK = Duration.ofMinutes(10);

    private static final Duration WARM_UP = Duration.ofMillis(400);
    private static final Duration COUNTS = Duration.ofSeconds(30);

    /** Each task that can hang has a thread, so that a database that hangs cannot delay a certificate. */
    private final ScheduledExecutorService threads =
            Executors.newScheduledThreadPool(7, work -> new Thread(work, "background"));

    private final Duration poll;
    private final StorageFaults faults;

    private interface Task {
        void run() throws IOException;
    }

    BackgroundTasks(Duration poll, StorageFaults faults) {
        this.poll = poll;
        this.faults = faults;
    }

    void followDatabase(Transactions transactions, LiveCatalog live, LiveSite site) {
        AtomicBoolean away = new AtomicBoolean();
        repeat("Reading the database", poll, poll, () -> {
            away.compareAndSet(false, live.outage().isPresent());
            transactions.follow();
            site.look();
            if (live.outage().isEmpty() && away.getAndSet(false)) {
                faults.recovered();
                LOG.info("Reading the database works again.");
            }
        });
    }

    /** Notices that come while one waits count as one. Any failure is left to the poll, which meets it too. */
    void followNotices(BlogStore store, Transactions transactions) {
        AtomicBoolean waiting = new AtomicBoolean();
        store.onWrite(() -> {
            if (!threads.isShutdown() && waiting.compareAndSet(false, true)) {
                threads.execute(() -> {
                    waiting.set(false);
                    transactions.follow();
                });
            }
        });
    }

    void followCertificates(ServerTls tls, Revocations revocations, LiveCatalog live, SharedRecords records) {
        repeat("Checking certificates", poll, poll, () -> {
            tls.check();
            revocations.readFile();
        });
        repeat("Sharing revocations", poll, poll, () -> {
            live.requireStorage();
            revocations.share(records);
        });
    }

    /** A restore under a running server may bring back posts as an earlier release read them. */
    void followRestores(LiveCatalog live, Rereading rereading) {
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

    /** It waits a moment, so that the first pages have the machine to themselves. */
    void warmUp(BlogWriter writer) {
        CompletableFuture.delayedExecutor(WARM_UP.toMillis(), TimeUnit.MILLISECONDS, threads)
                .execute(() -> WarmUp.forWriting(writer));
    }

    void storeCounts(Statistics statistics) {
        repeat("Storing the statistics", COUNTS, COUNTS, statistics::store);
    }

    void backUp(DailyBackups backups) {
        repeat("The daily backup", poll, poll, backups::follow);
    }

    void followHttps(AcmeCertificate certificate) {
        repeat("Following the HTTPS certificate", Duration.ZERO, poll.multipliedBy(4), certificate::follow);
    }

    void lookForDamage(BlogStore store) {
        repeat(
                "Checking the database",
                FIRST_CHECK,
                Duration.ofDays(1),
                () -> store.check().stream()
                        .filter(finding -> finding.level() != Finding.Level.OK)
                        .forEach(finding -> LOG.atLevel(
                                        finding.level() == Finding.Level.FAULT ? Level.ERROR : Level.WARN)
                                .log("The database {}", finding.message())));
    }

    /** A failure is logged when it begins and when it ends. One of storage is left to {@link StorageFaults}, which all tasks share. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing is thrown out of the task.
    private void repeat(String what, Duration first, Duration every, Task task) {
        AtomicBoolean failing = new AtomicBoolean();
        threads.scheduleWithFixedDelay(
                () -> {
                    try {
                        task.run();
                        if (failing.getAndSet(false)) {
                            LOG.info("{} works again.", what);
                        }
                    } catch (Failure.Unavailable e) {
                        faults.saw(e.reason());
                    } catch (IOException | RuntimeException | OutOfMemoryError e) {
                        if (!failing.getAndSet(true) && !threads.isShutdown()) {
                            LOG.error("{} fails: {}", what, e.getMessage());
                        }
                    }
                },
                first.toMillis(),
                every.toMillis(),
                TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        faults.close();
        threads.shutdownNow();
    }
}
