package org.devlog.domain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Hashes a value. Digests are stored and appear in addresses, so the hash function must never change. */
public final class Digest {
    private static final int BYTES = 16;

    private Digest() {}

    /** Returns the first 128 bits of the SHA-256, in hexadecimal. */
    public static String of(byte[] bytes) {
        return new Running().add(bytes).finish();
    }

    public static String of(String text) {
        return of(text.getBytes(UTF_8));
    }

    /** Computes the digest of a value that is too large to hold in memory, piece by piece. */
    public static final class Running {
        private final MessageDigest hash;

        public Running() {
            try {
                hash = MessageDigest.getInstance("SHA-256");
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException("Every JDK has SHA-256", e);
            }
        }

        public Running add(byte[] piece) {
            hash.update(piece);
            return this;
        }

        public String finish() {
            return HexFormat.of().formatHex(hash.digest(), 0, BYTES);
        }
    }
}
