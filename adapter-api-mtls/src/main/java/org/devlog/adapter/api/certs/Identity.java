package org.devlog.adapter.api.certs;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.util.List;
import org.devlog.domain.Failure;

/** A private key and its certificate chain. The chain starts with the certificate of this key. */
public record Identity(PrivateKey key, List<X509Certificate> chain) {
    /** This is the password of a key store that is never written anywhere. */
    public static final String IN_MEMORY_PASSWORD = "in-memory";

    /**
     * Reads a key and its certificate, and fails if they do not match. A file that holds both is read only once,
     * because it could be replaced between two reads.
     */
    public static Identity read(Pem certificate, Pem key) {
        Pem certificateCopy = certificate.snapshot();
        Pem keySource = key.name().equals(certificate.name()) ? certificateCopy : key;
        Identity identity = new Identity(keySource.key(), certificateCopy.certificates());
        if (!identity.keyMatchesCertificate()) {
            throw new Failure.Unreadable(
                    "The key in " + key.name() + " does not match the certificate in " + certificate.name() + ".");
        }
        return identity;
    }

    public X509Certificate certificate() {
        return chain.get(0);
    }

    /**
     * Builds a JKS store, because PKCS#12 would spend a tenth of a second on protecting a key that stays in memory.
     */
    public KeyStore inMemoryKeyStore() throws GeneralSecurityException, IOException {
        return store("JKS", IN_MEMORY_PASSWORD);
    }

    KeyStore store(String type, String password) throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance(type);
        store.load(null, null);
        store.setKeyEntry(
                "Devlog " + certificate().getSerialNumber().toString(36),
                key,
                password.toCharArray(),
                chain.toArray(X509Certificate[]::new));
        return store;
    }

    String signatureAlgorithm() {
        return switch (key.getAlgorithm()) {
            case "EC" -> "SHA256withECDSA";
            case "RSA" -> "SHA256withRSA";
            default -> "Ed25519";
        };
    }

    boolean keyMatchesCertificate() {
        try {
            Signature signature = Signature.getInstance(signatureAlgorithm());
            signature.initSign(key);
            byte[] signed = signature.sign();
            signature.initVerify(certificate().getPublicKey());
            return signature.verify(signed);
        } catch (GeneralSecurityException differentAlgorithm) {
            return false;
        }
    }
}
