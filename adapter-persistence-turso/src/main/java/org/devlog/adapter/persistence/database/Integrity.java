package org.devlog.adapter.persistence.database;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.jspecify.annotations.Nullable;

/** Has SQLite read every page of a database, and compare each index with its table. */
public final class Integrity {
    private Integrity() {}

    /** Returns the first fault that is found. A database that cannot be reached at all fails instead. */
    public static Optional<String> damageIn(Database database) {
        try {
            List<Map<String, @Nullable Object>> rows = database.with(
                    jdbc -> jdbc.rows("SELECT integrity_check AS found FROM pragma_integrity_check LIMIT 1"));
            return Optional.of(Text.shorten(
                            Text.oneLine(
                                    String.valueOf(rows.get(0).get("found")).replace("*** in database main ***", "")),
                            120))
                    .filter(found -> !found.equals("ok"));
        } catch (Failure.Unavailable e) {
            if (SqlFailures.isDamage(e)) {
                return Optional.of("SQLite cannot read it");
            }
            throw e;
        }
    }
}
