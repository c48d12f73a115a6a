package org.devlog.adapter.api.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;
import org.devlog.application.signing.Hmac;

/** Hashes passwords with Argon2id. A hash is in the PHC string format, so it includes its own cost parameters. */
final class Passwords {
    private static final int MEMORY_KIB = 19 << 10;
    private static final int PASSES = 3;

    /** Matches {@code $argon2id$v=19$m=19456,t=3,p=1$SALT$HASH}, and captures the memory, passes and salt. */
    private static final Pattern HASH = Pattern.compile("\\$argon2id\\$v=19\\$m=(\\d+),t=(\\d+),p=1\\$([^$]+)\\$.+");

    private Passwords() {}

    static String hash(String password) {
        return hash(password, RandomTokens.bytes(16), MEMORY_KIB, PASSES);
    }

    static boolean matches(String password, String stored) {
        Matcher parts = HASH.matcher(stored);
        if (!parts.matches()) {
            return false;
        }
        int memory = Integer.parseInt(parts.group(1));
        int passes = Integer.parseInt(parts.group(2));
        byte[] salt = Base64.getDecoder().decode(parts.group(3));
        return Hmac.same(stored, hash(password, salt, memory, passes));
    }

    private static String hash(String password, byte[] salt, int memory, int passes) {
        Argon2BytesGenerator argon = new Argon2BytesGenerator();
        argon.init(new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
                .withSalt(salt)
                .withMemoryAsKB(memory)
                .withIterations(passes)
                .withParallelism(1)
                .build());
        byte[] hash = new byte[32];
        argon.generateBytes(Normalizer.normalize(password, Normalizer.Form.NFKC).getBytes(UTF_8), hash);
        Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
        return "$argon2id$v=19$m=" + memory + ",t=" + passes + ",p=1$" + base64.encodeToString(salt) + "$"
                + base64.encodeToString(hash);
    }
}
