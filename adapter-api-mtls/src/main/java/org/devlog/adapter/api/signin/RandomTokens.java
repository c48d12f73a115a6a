package org.devlog.adapter.api.signin;

import java.security.SecureRandom;
import java.util.Locale;
import org.bouncycastle.util.encoders.Base32;

/** Makes random values for secrets. */
public final class RandomTokens {
    private static final SecureRandom RANDOM = new SecureRandom();

    private RandomTokens() {}

    /** Returns letters and digits that are easy to type: 8 characters for every 5 bytes. */
    public static String text(int byteCount) {
        return Base32.toBase32String(bytes(byteCount)).replace("=", "").toLowerCase(Locale.ROOT);
    }

    static byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
