package org.devlog.adapter.persistence.hrana;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A statement and its arguments, each a Long, a Double, a String, a byte array or null. */
record SqlStatement(String text, List<@Nullable Object> arguments) {
    SqlStatement(String text) {
        this(text, List.of());
    }

    /** The start of a statement that writes, after any spaces and {@code --} comments: {@code INSERT INTO t}. */
    private static final Pattern WRITE =
            Pattern.compile("(?i)(?:\\s++|--[^\\n]*+)*+(?:CREATE|ALTER|DROP|INSERT|UPDATE|DELETE)\\b");

    /** Tells whether the statement writes and returns no rows. */
    boolean onlyWrites() {
        return WRITE.matcher(text).lookingAt() && !text.toUpperCase(Locale.ROOT).contains("RETURNING");
    }

    /** Tells whether the statement only reads, so that sending it twice is harmless. */
    boolean onlyReads() {
        return text.stripLeading().regionMatches(true, 0, "SELECT", 0, 6);
    }
}
