package org.devlog.bootstrap.server;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.devlog.bootstrap.storage.WakeUpFile;

/**
 * Decides when background tasks may use a database that sleeps while it is idle. They all work in the same short
 * periods, so that they wake the database as seldom as possible. Requests use the database at any time.
 */
final class DatabaseSleep {
    /** This is long enough for every task to have its turn. */
    static final Duration WORK_PERIOD = Duration.ofMinutes(2);

    static final Duration LONGEST_SLEEP = Duration.ofHours(6);

    private final boolean allowed;
    private final Settings settings;
    private final LiveCatalog live;
    private final Clock clock;

    private Instant wokenAt;
    private long seenVersion;
    private long seenWakeUpFile;

    /** A local file costs nothing to poll, so it never sleeps. */
    DatabaseSleep(Settings settings, ChosenStorage storage, LiveCatalog live, Clock clock) {
        allowed = !settings.pollsDatabase() && storage.localFile().isEmpty();
        this.settings = settings;
        this.live = live;
        this.clock = clock;
        wokenAt = clock.instant();
    }

    boolean isAllowed() {
        return allowed;
    }

    /**
     * A period of work begins at the start, after a write, when a command asks for one, and after the longest sleep. It
     * also lasts for the whole of an outage, because only a poll can find its end.
     */
    synchronized boolean isAwake() {
        if (!allowed) {
            return true;
        }
        Instant now = clock.instant();
        long version = live.snapshot().version();
        long wakeUpFile = WakeUpFile.lastTouched(settings);
        boolean sleptEnough = Duration.between(wokenAt, now).abs().compareTo(LONGEST_SLEEP) >= 0;
        if (sleptEnough
                || version != seenVersion
                || wakeUpFile != seenWakeUpFile
                || live.outage().isPresent()) {
            wokenAt = now;
            seenVersion = version;
            seenWakeUpFile = wakeUpFile;
        }
        return now.isBefore(wokenAt.plus(WORK_PERIOD));
    }
}
