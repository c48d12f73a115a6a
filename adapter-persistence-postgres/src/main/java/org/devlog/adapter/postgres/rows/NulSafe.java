package org.devlog.adapter.postgres.rows;

/**
 * Lets text hold a NUL, which PostgreSQL's cannot. A NUL is stored as U+FDD0 and "0", and U+FDD0 itself as U+FDD0 and "1". Unicode keeps that
 * code point for such use, so nearly all text is stored as it is.
 */
final class NulSafe {
    private static final String MARK = "\uFDD0";

    private NulSafe() {}

    static String stored(String text) {
        return text.replace(MARK, MARK + "1").replace("\0", MARK + "0");
    }

    static String read(String stored) {
        return stored.replace(MARK + "0", "\0").replace(MARK + "1", MARK);
    }
}
