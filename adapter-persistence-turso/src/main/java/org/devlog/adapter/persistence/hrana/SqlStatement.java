package org.devlog.adapter.persistence.hrana;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement and its arguments, each a Long, a Double, a String, a byte array or null. */
record SqlStatement(String text, List<@Nullable Object> arguments) {
    SqlStatement(String text) {
        this(text, List.of());
    }

    /** Tells whether the statement only reads, so that sending it twice is harmless. */
    boolean onlyReads() {
        return text.stripLeading().regionMatches(true, 0, "SELECT", 0, 6);
    }
}
