package org.devlog.application.storage;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Reports each cause of a storage failure once, however many requests it fails, and remembers that there was one. */
public final class StorageFaults {
    /** A cause that has not been seen for this long is reported again. */
    private static final Duration FORGOTTEN = Duration.ofMinutes(10);

    private static final Duration RECENT = Duration.ofMinutes(1);

    private final Map<String, Instant> lastSeen = new HashMap<>();
    private final Clock clock;
    private final Consumer<String> report;

    private boolean closed;

    public StorageFaults(Clock clock, Consumer<String> report) {
        this.clock = clock;
        this.report = report;
    }

    public synchronized void noteFailure(String cause) {
        Instant now = clock.instant();
        lastSeen.values().removeIf(seen -> seen.plus(FORGOTTEN).isBefore(now));
        if (lastSeen.put(cause, now) == null && !closed) {
            report.accept(cause);
        }
    }

    /** Forgets the causes that were seen, now that storage answers again after an outage. */
    public synchronized void recovered() {
        lastSeen.clear();
    }

    /** Stops reporting, since a server that is stopping interrupts its own reads. */
    public synchronized void close() {
        closed = true;
    }

    public synchronized boolean isClosed() {
        return closed;
    }

    public synchronized boolean anyRecently() {
        return lastSeen.values().stream().anyMatch(seen -> seen.plus(RECENT).isAfter(clock.instant()));
    }
}
