package org.devlog.adapter.api.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.application.signing.Hmac;

/** Encrypts and signs a session's id for its cookie, and makes forms' tokens. Both hold for one certificate only. */
record CookieCipher(AuthorListener.Keys keys, String keyId) {
    private static final int NONCE_BYTES = 12;
    private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();

    String encrypt(String session) {
        byte[] nonce = RandomTokens.random(NONCE_BYTES);
        try {
            String sealed = BASE64.encodeToString(nonce) + "."
                    + BASE64.encodeToString(cipher(Cipher.ENCRYPT_MODE, nonce).doFinal(session.getBytes(UTF_8)));
            return sealed + "." + signature(sealed);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has AES-GCM", e);
        }
    }

    Optional<String> decrypt(String cookie) {
        String[] parts = cookie.split("\\.");
        if (parts.length != 3 || !Hmac.same(parts[2], signature(parts[0] + "." + parts[1]))) {
            return Optional.empty();
        }
        try {
            Base64.Decoder base64 = Base64.getUrlDecoder();
            return Optional.of(new String(
                    cipher(Cipher.DECRYPT_MODE, base64.decode(parts[0])).doFinal(base64.decode(parts[1])), UTF_8));
        } catch (GeneralSecurityException anotherKey) {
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
        cipher.init(mode, new SecretKeySpec(keys.encryption(), "AES"), new GCMParameterSpec(128, nonce));
        return cipher;
    }
}
