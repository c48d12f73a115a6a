package org.devlog.format.secrets;

import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Knows a key or a key store in a binary format by its first bytes. */
final class BinaryKeys {
    /** Java's JKS and JCEKS stores, and a KeePass database. */
    private static final List<String> MAGIC_NUMBERS = List.of("feedfeed", "cececece", "03d9a29a");

    /** The start of a DER sequence, with its length in any of the three usual forms. */
    private static final String SEQUENCE = "30(?:[0-7].|81..|82....|80)";

    /**
     * Matches the start of a key in DER, as hex digits. PKCS#1, PKCS#8, SEC 1 and PKCS#12 start with a version number,
     * as in {@code 308204bd02010030}. An encrypted PKCS#8 key starts with the id of its cipher. A certificate does neither.
     */
    private static final Pattern DER_KEY = Pattern.compile(
            SEQUENCE + "(?:02010[013](?:30|02[48]|04[234])|" + SEQUENCE + "06..2a864886f70d01(?:05|0c))");

    private static final int BYTES_NEEDED = 32;

    private BinaryKeys() {}

    static boolean isKey(byte[] start) {
        String hex = HexFormat.of().formatHex(start, 0, Math.min(start.length, BYTES_NEEDED));
        return MAGIC_NUMBERS.stream().anyMatch(hex::startsWith)
                || DER_KEY.matcher(hex).lookingAt();
    }
}
