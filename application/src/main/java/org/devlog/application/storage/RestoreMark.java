package org.devlog.application.storage;

import java.time.Instant;
import org.devlog.application.authoring.port.SharedRecords;

/**
 * Remembers when the blog was first restored from a backup. An id or a revision number that was given out before may
 * have been given out again since, so a link or an ETag that holds nothing else is trusted only for what is older.
 */
public record RestoreMark(SharedRecords records) {
    private static final String RECORD = "first-restored-at";

    public void note(Instant now) {
        records.replace(RECORD, null, now.toString());
    }

    public boolean isBeforeAnyRestore(Instant made) {
        return records.get(RECORD).map(Instant::parse).map(made::isBefore).orElse(true);
    }
}
