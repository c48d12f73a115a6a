package org.devlog.adapter.persistence.database;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.jspecify.annotations.Nullable;

/** Runs SQLite's integrity check, which reads every page and compares each index with its table. */
public final class IntegrityCheck {
    private IntegrityCheck() {}

    /** Returns the first fault that is found. It throws if the database cannot be reached at all. */
    public static Optional<String> findDamage(Database database) {
        try {
            List<Map<String, @Nullable Object>> rows = database.withConnection(
                    jdbc -> jdbc.rows("SELECT integrity_check AS found FROM pragma_integrity_check LIMIT 1"));
            String answer = String.valueOf(rows.get(0).get("found")).replace("*** in database main ***", "");
            String found = Text.shorten(Text.oneLine(answer), 120);
            return found.equals("ok") ? Optional.empty() : Optional.of(found);
        } catch (Failure.Unavailable e) {
            if (SqlFailures.isDamage(e)) {
                return Optional.of("SQLite cannot read it");
            }
            throw e;
        }
    }
}
