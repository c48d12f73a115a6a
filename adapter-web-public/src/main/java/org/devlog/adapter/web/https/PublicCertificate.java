package org.devlog.adapter.web.https;

import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The source of the certificate that the HTTPS listener presents. */
public interface PublicCertificate {
    /** A private key and its certificate chain. */
    record Keys(PrivateKey key, List<X509Certificate> chain) {}

    /** Returns the certificate in use, without waiting. There is none until the first is issued. */
    Optional<Keys> current();

    /** Returns the certificates of the further names, which redirect to the blog, by name in lower case. */
    default Map<String, Keys> ofFurtherNames() {
        return Map.of();
    }

    /** Describes the state of the certificate for the operator, without waiting. */
    String state();

    /**
     * Returns the answer to an ACME challenge, even if another instance placed the order. It may wait for the database.
     */
    Optional<String> challengeAnswer(String token);
}
