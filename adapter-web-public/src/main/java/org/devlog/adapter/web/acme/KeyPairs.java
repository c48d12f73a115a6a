package org.devlog.adapter.web.acme;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;

/** Makes key pairs (P-256), and reads their stored form: the public key, a space and the private key, in Base64. */
final class KeyPairs {
    private KeyPairs() {}

    /** Returns a new key pair in its stored form. */
    static String generate() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(new ECGenParameterSpec("secp256r1"));
        KeyPair keys = generator.generateKeyPair();
        Base64.Encoder base64 = Base64.getEncoder();
        return base64.encodeToString(keys.getPublic().getEncoded()) + " "
                + base64.encodeToString(keys.getPrivate().getEncoded());
    }

    static KeyPair read(String stored) throws GeneralSecurityException {
        String[] parts = stored.split(" ", 2);
        Base64.Decoder base64 = Base64.getDecoder();
        KeyFactory factory = KeyFactory.getInstance("EC");
        return new KeyPair(
                factory.generatePublic(new X509EncodedKeySpec(base64.decode(parts[0]))),
                factory.generatePrivate(new PKCS8EncodedKeySpec(base64.decode(parts[1]))));
    }
}
