package org.devlog.adapter.postgres.tls;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.spec.PKCS8EncodedKeySpec;
import javax.crypto.Cipher;
import javax.crypto.EncryptedPrivateKeyInfo;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.openssl.PEMEncryptedKeyPair;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.bc.BcPEMDecryptorProvider;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;

/** Reads a private key: PKCS#1, SEC 1 or PKCS#8 in PEM form, with or without a password, or PKCS#8 in DER form. */
final class PrivateKeys {
    private PrivateKeys() {}

    static PrivateKey read(TlsFile file, char[] password) {
        try {
            PrivateKeyInfo key = firstKey(file, password);
            String algorithm = key.getPrivateKeyAlgorithm().getAlgorithm().getId();
            return KeyFactory.getInstance(
                            algorithm.equals(X9ObjectIdentifiers.id_ecPublicKey.getId()) ? "EC" : algorithm)
                    .generatePrivate(new PKCS8EncodedKeySpec(key.getEncoded()));
        } catch (IOException | GeneralSecurityException | IllegalArgumentException | IllegalStateException e) {
            throw file.fault("holds no private key, or a damaged one.");
        }
    }

    /** Skips other blocks, such as a certificate or the parameters of an elliptic curve. */
    private static PrivateKeyInfo firstKey(TlsFile file, char[] password) throws IOException {
        try (PEMParser parser = file.pem()) {
            for (Object block = parser.readObject(); block != null; block = parser.readObject()) {
                if (block instanceof PrivateKeyInfo key) {
                    return key;
                } else if (block instanceof PEMKeyPair pair) {
                    return pair.getPrivateKeyInfo();
                } else if (block instanceof PEMEncryptedKeyPair || block instanceof PKCS8EncryptedPrivateKeyInfo) {
                    return decrypt(block, file, password);
                }
            }
        }
        PrivateKeyInfo key = PrivateKeyInfo.getInstance(file.bytes());
        if (key == null) {
            throw new IOException("The file is empty");
        }
        return key;
    }

    private static PrivateKeyInfo decrypt(Object block, TlsFile file, char[] password) {
        if (password.length == 0) {
            throw file.fault("has a password. Give it as sslpassword.");
        }
        try {
            if (block instanceof PEMEncryptedKeyPair pair) {
                return pair.decryptKeyPair(new BcPEMDecryptorProvider(password)).getPrivateKeyInfo();
            }
            return decryptPkcs8(((PKCS8EncryptedPrivateKeyInfo) block).getEncoded(), password);
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw file.fault("cannot be decrypted. Check sslpassword. If that is right, change the key's cipher with: "
                    + "openssl pkey -aes256 -in OLD -out NEW");
        }
    }

    private static PrivateKeyInfo decryptPkcs8(byte[] encoded, char[] password)
            throws IOException, GeneralSecurityException {
        EncryptedPrivateKeyInfo encrypted = new EncryptedPrivateKeyInfo(encoded);
        // Java 17 names the cipher of the usual scheme, PBES2, only in the text of its parameters.
        String algorithm = encrypted.getAlgName().equals("PBES2")
                ? encrypted.getAlgParameters().toString()
                : encrypted.getAlgName();
        Cipher cipher = Cipher.getInstance(algorithm);
        cipher.init(
                Cipher.DECRYPT_MODE,
                SecretKeyFactory.getInstance(algorithm).generateSecret(new PBEKeySpec(password)),
                encrypted.getAlgParameters());
        return PrivateKeyInfo.getInstance(encrypted.getKeySpec(cipher).getEncoded());
    }
}
