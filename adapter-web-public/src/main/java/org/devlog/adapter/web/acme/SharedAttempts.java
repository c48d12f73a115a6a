package org.devlog.adapter.web.acme;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.Optional;
import org.devlog.apimodel.Json;
import org.devlog.application.https.CertificateStore;

/**
 * This instance's view of the stored {@link Attempts}. A write succeeds only if nobody else has written since the last
 * read. So an instance that has been slow cannot overwrite the order of another.
 */
final class SharedAttempts {
    private final CertificateStore store;
    private final Clock clock;
    private Optional<String> stored = Optional.empty();
    private boolean writtenHere;
    private volatile Attempts latest = Attempts.NONE;

    SharedAttempts(CertificateStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    /** Returns what was last read or written, without waiting. */
    Attempts latest() {
        return latest;
    }

    /** Tells whether this instance was the last to write. */
    boolean isOurs() {
        return writtenHere;
    }

    void read() throws IOException {
        Optional<String> found = store.attempts();
        Attempts attempts = latest;
        if (!found.equals(stored)) {
            writtenHere = false;
            attempts = found.isEmpty()
                    ? Attempts.NONE
                    : Json.read(found.get().getBytes(StandardCharsets.UTF_8), Attempts.class);
        }
        stored = found;
        latest = attempts.seenAt(clock.instant());
    }

    /** Returns false, and writes nothing, if another instance was quicker. */
    boolean write(Attempts attempts) {
        Attempts stamped = attempts.stamped(clock.instant());
        String text = Json.text(stamped);
        if (!store.replaceAttempts(stored, text)) {
            return false;
        }
        stored = Optional.of(text);
        latest = stamped;
        writtenHere = true;
        return true;
    }
}
