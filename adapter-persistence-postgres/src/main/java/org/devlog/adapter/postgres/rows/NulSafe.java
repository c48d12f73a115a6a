package org.devlog.adapter.postgres.rows;

/**
 * Escapes the NUL character, which PostgreSQL cannot store in text. A NUL is stored as U+FDD0 and "0", and U+FDD0
 * itself as U+FDD0 and "1". Unicode reserves that code point for internal use, so nearly all text is stored unchanged.
 * This is a stored format.
 */
final class NulSafe {
    private static final String ESCAPE = "\uFDD0";

    private NulSafe() {}

    static String stored(String text) {
        return text.replace(ESCAPE, ESCAPE + "1").replace("\0", ESCAPE + "0");
    }

    static String read(String stored) {
        return stored.replace(ESCAPE + "0", "\0").replace(ESCAPE + "1", ESCAPE);
    }
}
