package org.devlog.adapter.postgres.tls;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;

/**
 * The certificate that Devlog shows to a server that asks for one.
 *
 * @param defaults the folder in which libpq looks for a file that the URL does not name
 */
record ClientCertificate(Map<String, String> parameters, Path defaults) {
    KeyManager[] keyManagers() throws GeneralSecurityException {
        if ("disable".equals(parameters.get("sslcertmode"))) {
            return new KeyManager[0];
        }
        char[] password = parameters.getOrDefault("sslpassword", "").toCharArray();
        Optional<TlsFile> key = TlsFile.find(
                parameters, "sslkey", defaults.resolve("postgresql.key"), defaults.resolve("postgresql.pk8"));
        if (key.isPresent() && isPkcs12(key.get())) {
            return managersOf(readPkcs12(key.get(), password), password);
        }
        Optional<TlsFile> certificate = TlsFile.find(parameters, "sslcert", defaults.resolve("postgresql.crt"));
        if (certificate.isEmpty()) {
            return new KeyManager[0];
        }
        if (key.isEmpty()) {
            throw certificate.get().fault("needs its key. Name the key's file as sslkey.");
        }
        return managersOf(pair(certificate.get(), key.get(), password), password);
    }

    private static KeyStore pair(TlsFile certificateFile, TlsFile keyFile, char[] password)
            throws GeneralSecurityException {
        List<X509Certificate> chain = certificateFile.certificates();
        PrivateKey key = PrivateKeys.read(keyFile, password);
        if (!belongTogether(key, chain.get(0))) {
            throw keyFile.fault("is not the key of the certificate in " + certificateFile.path() + ".");
        }
        // This store exists only in memory. A PKCS#12 store would spend time on encrypting the key.
        KeyStore store = KeyStore.getInstance("JKS");
        try {
            store.load(null, null);
        } catch (IOException e) {
            throw new GeneralSecurityException(e);
        }
        store.setKeyEntry("client", key, password, chain.toArray(X509Certificate[]::new));
        return store;
    }

    private static boolean belongTogether(PrivateKey key, X509Certificate certificate) throws GeneralSecurityException {
        if (!key.getAlgorithm().equals(certificate.getPublicKey().getAlgorithm())) {
            return false;
        }
        Signature signature = Signature.getInstance(
                switch (key.getAlgorithm()) {
                    case "RSA" -> "SHA256withRSA";
                    case "EC" -> "SHA256withECDSA";
                    default -> key.getAlgorithm();
                });
        signature.initSign(key);
        byte[] signed = signature.sign();
        signature.initVerify(certificate.getPublicKey());
        try {
            return signature.verify(signed);
        } catch (SignatureException otherLength) {
            return false;
        }
    }

    /** libpq cannot read such a file, but the JDBC driver and earlier releases can. */
    private static boolean isPkcs12(TlsFile key) {
        String name = key.path().toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".p12") || name.endsWith(".pfx");
    }

    private static KeyStore readPkcs12(TlsFile file, char[] password) throws GeneralSecurityException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        try {
            store.load(new ByteArrayInputStream(file.bytes()), password);
        } catch (IOException e) {
            throw file.fault("is damaged, or sslpassword is not its password.");
        }
        return store;
    }

    private static KeyManager[] managersOf(KeyStore store, char[] password) throws GeneralSecurityException {
        KeyManagerFactory factory = KeyManagerFactory.getInstance("SunX509");
        factory.init(store, password);
        return factory.getKeyManagers();
    }
}
