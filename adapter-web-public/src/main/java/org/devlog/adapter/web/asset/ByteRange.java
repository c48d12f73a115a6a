package org.devlog.adapter.web.asset;

import java.util.Optional;

/** The part of a file that a {@code Range} header asks for. Both ends are included. */
record ByteRange(long first, long last) {
    private static final String UNIT = "bytes=";

    /** A number with more digits lies past the end of any file. */
    private static final int MAX_DIGITS = 18;

    /**
     * Reads one range, such as {@code bytes=0-99}, {@code bytes=100-} or {@code bytes=-50}. Returns nothing if the
     * header is malformed or asks for several ranges. The whole file is then sent.
     */
    static Optional<ByteRange> of(String header, long size) {
        String range = header.strip();
        int dash = range.indexOf('-');
        if (!range.regionMatches(true, 0, UNIT, 0, UNIT.length()) || dash < 0) {
            return Optional.empty();
        }
        String from = range.substring(UNIT.length(), dash);
        String to = range.substring(dash + 1);
        return (from + to).chars().allMatch(c -> c >= '0' && c <= '9') ? between(from, to, size) : Optional.empty();
    }

    private static long number(String digits) {
        return digits.length() > MAX_DIGITS ? Long.MAX_VALUE : Long.parseLong(digits);
    }

    private static Optional<ByteRange> between(String from, String to, long size) {
        if (from.isEmpty() && to.isEmpty()) {
            return Optional.empty();
        }
        if (from.isEmpty()) {
            // "bytes=-50" means the last 50 bytes.
            return Optional.of(new ByteRange(Math.max(0, size - number(to)), size - 1));
        }
        long first = number(from);
        long last = to.isEmpty() ? Long.MAX_VALUE : number(to);
        if (first > last) {
            return Optional.empty();
        }
        return Optional.of(new ByteRange(first, Math.min(last, size - 1)));
    }

    /** Returns 0 for a range that starts past the end of the file. */
    long length() {
        return Math.max(0, last - first + 1);
    }
}
