package org.devlog.adapter.web.acme;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.List;
import org.bouncycastle.util.encoders.DecoderException;
import org.bouncycastle.util.io.pem.PemObject;
import org.bouncycastle.util.io.pem.PemReader;
import org.bouncycastle.util.io.pem.PemWriter;
import org.devlog.adapter.web.https.PublicCertificate.Keys;
import org.devlog.domain.Failure;

/** Writes and reads the stored form of the site's certificate: an EC key in PKCS#8, then the chain, all as PEM. */
final class StoredKeys {
    private static final String KEY = "PRIVATE KEY";
    private static final String CERTIFICATE = "CERTIFICATE";

    private StoredKeys() {}

    static String write(Keys keys) throws GeneralSecurityException, IOException {
        StringWriter text = new StringWriter();
        try (PemWriter pem = new PemWriter(text)) {
            pem.writeObject(new PemObject(KEY, keys.key().getEncoded()));
            for (X509Certificate certificate : keys.chain()) {
                pem.writeObject(new PemObject(CERTIFICATE, certificate.getEncoded()));
            }
        }
        return text.toString();
    }

    static Keys read(String text) {
        PrivateKey key = null;
        List<X509Certificate> chain = new ArrayList<>();
        try (PemReader pem = new PemReader(new StringReader(text))) {
            for (PemObject block = pem.readPemObject(); block != null; block = pem.readPemObject()) {
                if (block.getType().equals(KEY)) {
                    key = KeyFactory.getInstance("EC").generatePrivate(new PKCS8EncodedKeySpec(block.getContent()));
                } else {
                    chain.add((X509Certificate) CertificateFactory.getInstance("X.509")
                            .generateCertificate(new ByteArrayInputStream(block.getContent())));
                }
            }
        } catch (GeneralSecurityException | IOException | DecoderException e) {
            throw new Failure.Unreadable("The stored certificate is damaged.");
        }
        if (key == null || chain.isEmpty()) {
            throw new Failure.Unreadable("The stored certificate lacks its key or its chain.");
        }
        return new Keys(key, chain);
    }
}
