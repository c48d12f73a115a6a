package org.devlog.adapter.web.asset;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of a file that a {@code Range} header asks for. Both ends are included. */
record ByteRange(long first, long last) {
    /** Matches one range, such as {@code bytes=0-99}, {@code bytes=100-} or {@code bytes=-50}. */
    private static final Pattern ONE_RANGE = Pattern.compile("bytes=(\\d{0,18})-(\\d{0,18})");

    /** Returns nothing if the header is malformed or asks for several ranges. The whole file is then sent. */
    static Optional<ByteRange> of(String header, long size) {
        Matcher range = ONE_RANGE.matcher(header.strip());
        if (!range.matches()) {
            return Optional.empty();
        }
        String from = range.group(1);
        String to = range.group(2);
        if (from.isEmpty() && to.isEmpty()) {
            return Optional.empty();
        }
        if (from.isEmpty()) {
            // "bytes=-50" means the last 50 bytes.
            return Optional.of(new ByteRange(Math.max(0, size - Long.parseLong(to)), size - 1));
        }
        long first = Long.parseLong(from);
        long last = to.isEmpty() ? Long.MAX_VALUE : Long.parseLong(to);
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
