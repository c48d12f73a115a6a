package org.devlog.adapter.api.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.application.signing.Hmac;

/**
 * Encrypts and signs a session's id for its cookie, and makes the CSRF token for forms. The cookie and the token are
 * valid only with the certificate whose key has this {@code keyId}.
 */
record CookieCipher(AuthorListener.CookieKeys keys, String keyId) {
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;

    /** Matches the dots in a cookie, which has the form {@code NONCE.CIPHERTEXT.SIGNATURE}. */
    private static final Pattern DOT = Pattern.compile("\\.");

    private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();

    String encrypt(String session) {
        byte[] nonce = RandomTokens.bytes(NONCE_BYTES);
        try {
            String encrypted = BASE64.encodeToString(nonce) + "."
                    + BASE64.encodeToString(cipher(Cipher.ENCRYPT_MODE, nonce).doFinal(session.getBytes(UTF_8)));
            return encrypted + "." + signature(encrypted);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has AES-GCM", e);
        }
    }

    Optional<String> decrypt(String cookie) {
        String[] parts = DOT.split(cookie);
        if (parts.length != 3 || !Hmac.same(parts[2], signature(parts[0] + "." + parts[1]))) {
            return Optional.empty();
        }
        try {
            Base64.Decoder base64 = Base64.getUrlDecoder();
            return Optional.of(new String(
                    cipher(Cipher.DECRYPT_MODE, base64.decode(parts[0])).doFinal(base64.decode(parts[1])), UTF_8));
        } catch (GeneralSecurityException wrongKey) {
            return Optional.empty();
        }
    }

    /**
     * Makes the token for forms. It does not depend on the session, so a form that was opened before a sign-in expired
     * can still be sent.
     */
    String formToken() {
        return signature("form");
    }

    private String signature(String message) {
        return BASE64.encodeToString(Hmac.sign(keys.signing(), keyId + " " + message));
    }

    private Cipher cipher(int mode, byte[] nonce) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, new SecretKeySpec(keys.encryption(), "AES"), new GCMParameterSpec(TAG_BITS, nonce));
        return cipher;
    }
}
