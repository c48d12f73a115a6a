package org.devlog.application.storage;

import java.time.Instant;
import org.devlog.application.authoring.port.SharedRecords;

/**
 * Remembers when the blog was first restored from a backup. After a restore, an id or a revision number may be used a
 * second time. So a link or an ETag that holds only such a number is trusted only for what is older than the first
 * restore.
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
