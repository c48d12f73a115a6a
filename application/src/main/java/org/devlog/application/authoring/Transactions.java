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
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.domain.Failure;

/**
 * Runs each write against the latest catalog and commits it only if nobody else has written since. That one check makes
 * every rule, from unique slugs to series positions, hold across instances.
 */
public final class Transactions {
    private static final Duration RETRY_FOR = Duration.ofSeconds(15);
    private static final int LONGEST_PAUSE_MILLIS = 100;

    private final LiveCatalog live;
    private final BlogWriter store;
    private final ContentReader contents;
    private final Clock clock;
    private final ReentrantLock lock = new ReentrantLock(true);

    public Transactions(LiveCatalog live, BlogWriter store, ContentReader contents, Clock clock) {
        this.contents = contents;
        this.live = live;
        this.store = store;
        this.clock = clock;
    }

    /**
     * Commits what {@code work} does. The work may run more than once, so it must change nothing but its transaction.
     */
    public <T> T write(String author, Function<Transaction, T> work) {
        live.requireStorage();
        lock.lock();
        try {
            long deadline = System.nanoTime() + RETRY_FOR.toNanos();
            for (int attempt = 1; System.nanoTime() < deadline; attempt++) {
                Transaction transaction = begin(author);
                T result = work.apply(transaction);
                if (commit(transaction)) {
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

    /** Works like {@link #write}, but stores nothing in a dry run. */
    public <T> T writeUnless(boolean dryRun, String author, Function<Transaction, T> work) {
        return dryRun ? work.apply(begin(author)) : write(author, work);
    }

    /**
     * Reads other instances' writes, and notices when an outage starts or ends. Call it often. It does nothing during a
     * write, because a write does the same itself.
     */
    public void poll() {
        if (!lock.isLocked()) {
            live.refresh();
        }
    }

    /** Starts from the latest catalog. Nothing that is done to the result is stored. */
    public Transaction begin(String author) {
        live.requireStorage();
        live.refresh();
        return new Transaction(live.snapshot(), contents, clock, author);
    }

    private boolean commit(Transaction transaction) {
        Change change = transaction.change();
        if (change.isEmpty()) {
            return true;
        }
        if (transaction.erasure().isPresent()) {
            // A catalog has no way to remove a post, so reload it after a purge.
            boolean erased =
                    store.eraser().orElseThrow().erase(transaction.erasure().get());
            live.refresh();
            return erased;
        }
        if (!store.commit(change)) {
            return false;
        }
        live.advance(change.baseVersion() + 1, transaction.catalog(), change.markdown());
        return true;
    }
}
