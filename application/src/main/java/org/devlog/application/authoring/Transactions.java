package org.devlog.application.authoring;

import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.Change;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.domain.Failure;

/**
 * Runs each write against the latest catalog and commits it only if nobody else has written since. That one check makes
 * every rule, from unique slugs to series positions, hold across instances.
 */
public final class Transactions {
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final int LONGEST_PAUSE_MILLIS = 100;

    private final LiveCatalog live;
    private final BlogWriter store;
    private final Clock clock;
    private final ReentrantLock lock = new ReentrantLock(true);

    public Transactions(LiveCatalog live, BlogWriter store, Clock clock) {
        this.live = live;
        this.store = store;
        this.clock = clock;
    }

    /** @param work may run more than once, so it changes nothing but its edit */
    <T> T write(String author, Function<Edit, T> work) {
        live.requireStorage();
        lock.lock();
        try {
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            for (int attempt = 1; System.nanoTime() < deadline; attempt++) {
                Edit edit = begin(author);
                T result = work.apply(edit);
                if (commit(edit)) {
                    return result;
                }
                int pause = ThreadLocalRandom.current().nextInt(Math.min(LONGEST_PAUSE_MILLIS, 5 * attempt));
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
            }
            throw new Failure.Unavailable("Other instances are writing too often. Nothing was stored; try again.");
        } finally {
            lock.unlock();
        }
    }

    /** Brings in other instances' writes. A write that is under way does so itself, and would be read back for nothing. */
    void follow() {
        if (!lock.isLocked()) {
            live.refresh();
        }
    }

    /** An edit of the latest catalog. One that is never committed is a dry run. */
    Edit begin(String author) {
        live.requireStorage();
        live.refresh();
        return new Edit(live.snapshot(), clock, author);
    }

    private boolean commit(Edit edit) {
        Change change = edit.change();
        if (change.isEmpty()) {
            return true;
        }
        if (!store.commit(change)) {
            return false;
        }
        live.advance(new LiveCatalog.Snapshot(change.baseVersion() + 1, edit.catalog()));
        return true;
    }
}
