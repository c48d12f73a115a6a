package org.devlog.application.storage;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.catalog.Edition;
import org.jspecify.annotations.Nullable;

/** This instance's copy of the catalog. Its own writes advance it at once, and {@link #refresh} brings in the rest. */
public final class LiveCatalog {
    /**
     * If storage is behind this catalog for this many refreshes, it is no slow replica: it was reset to an older state.
     */
    private static final int MOST_TIMES_BEHIND = 10;

    private final BlogReader store;
    private final Clock clock;
    private final BiFunction<Catalog, Clock, Edition> audience;
    private final LocalCopy copy;
    private volatile Snapshot snapshot = new Snapshot(0, new Catalog(), 0);
    private volatile CachedEdition cached;
    private volatile @Nullable String outage;

    private volatile boolean startedFromCopy;
    private int timesBehind;

    public LiveCatalog(BlogReader store, Clock clock) {
        this(store, clock, Edition::forReaders, LocalCopy.NONE);
    }

    /** {@code audience} makes the edition that the public listener shows. */
    public LiveCatalog(BlogReader store, Clock clock, BiFunction<Catalog, Clock, Edition> audience, LocalCopy copy) {
        this.copy = copy;
        this.audience = audience;
        this.store = store;
        this.clock = clock;
        cached = makeEdition(snapshot);
    }

    /**
     * The catalog as of one version of the stored content.
     *
     * @param resets see {@link LiveCatalog#resets}
     */
    public record Snapshot(long version, Catalog catalog, int resets) {
        public boolean isAfter(Snapshot other) {
            return resets == other.resets ? version > other.version : resets > other.resets;
        }
    }

    private record CachedEdition(Snapshot from, Edition edition, long expiryMillis) {}

    public Snapshot snapshot() {
        return snapshot;
    }

    /**
     * Returns what readers see now, as the same object until a write or the clock changes that. It never waits for
     * storage.
     */
    public Edition forReaders() {
        CachedEdition last = cached;
        return isCurrent(last) ? last.edition() : renewEdition();
    }

    /**
     * Counts how often the catalog was reloaded from scratch, as after a purge. When the count changes, discard all
     * that was made from the earlier catalog.
     */
    public int resets() {
        return snapshot.resets();
    }

    /** Why storage failed the last refresh, if it did. */
    public Optional<String> outage() {
        return Optional.ofNullable(outage);
    }

    /** Fails at once during an outage, so that callers do not each wait for their own time-out. */
    public void requireStorage() {
        String reason = outage;
        if (reason != null) {
            throw new Failure.Unavailable(reason);
        }
    }

    /** Starts during an outage, with the catalog of the local copy. The first successful refresh replaces all of it. */
    public synchronized void startFromCopy(Catalog kept, String reason) {
        snapshot = new Snapshot(0, kept, 0);
        startedFromCopy = true;
        outage = reason;
    }

    public void refresh() {
        try {
            long known = snapshot.version();
            Changes changes = store.changesSince(known);
            if (staysBehind(changes.version() < known)) {
                replace(true, store.changesSince(0));
            } else {
                apply(changes);
            }
            copy.follow(snapshot, Map.of());
            outage = null;
        } catch (Failure.Unavailable e) {
            outage = e.reason();
            throw e;
        } catch (RuntimeException e) {
            outage = "The storage adapter failed: " + Text.oneLine(e.toString());
            throw new Failure.Unavailable(requireNonNull(outage), e);
        }
    }

    /** Switches to a catalog that has just been committed, and gives its new Markdown to the local copy. */
    public void advance(long version, Catalog committed, Map<String, String> markdown) {
        synchronized (this) {
            if (version > snapshot.version()) {
                snapshot = new Snapshot(version, committed, snapshot.resets());
            }
        }
        copy.follow(snapshot, markdown);
    }

    LocalCopy copy() {
        return copy;
    }

    private synchronized boolean staysBehind(boolean behind) {
        timesBehind = behind ? timesBehind + 1 : 0;
        return timesBehind >= MOST_TIMES_BEHIND;
    }

    private synchronized void apply(Changes changes) {
        if (startedFromCopy || changes.version() > snapshot.version()) {
            replace(startedFromCopy || changes.whole(), changes);
            startedFromCopy = false;
        }
    }

    private synchronized void replace(boolean fromScratch, Changes changes) {
        Catalog catalog = fromScratch ? new Catalog() : snapshot.catalog().copy();
        changes.posts().forEach(catalog::put);
        changes.series().forEach(catalog::put);
        changes.images().forEach(catalog::put);
        snapshot = new Snapshot(changes.version(), catalog, snapshot.resets() + (fromScratch ? 1 : 0));
    }

    private boolean isCurrent(CachedEdition last) {
        return last.from().equals(snapshot) && clock.millis() < last.expiryMillis();
    }

    private synchronized Edition renewEdition() {
        if (!isCurrent(cached)) {
            cached = makeEdition(snapshot);
        }
        return cached.edition();
    }

    private CachedEdition makeEdition(Snapshot from) {
        Edition edition = audience.apply(from.catalog(), clock);
        return new CachedEdition(
                from, edition, edition.expiry().map(Instant::toEpochMilli).orElse(Long.MAX_VALUE));
    }
}
