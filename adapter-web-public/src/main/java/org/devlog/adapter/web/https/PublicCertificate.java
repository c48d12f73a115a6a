package org.devlog.adapter.web.https;

import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;

/** What the public listeners need of whoever gets their certificate. */
public interface PublicCertificate {
    /** A key and its chain. */
    record Keys(PrivateKey key, List<X509Certificate> chain) {}

    /** Returns the certificate in use, without waiting. There is none until the first is issued. */
    Optional<Keys> current();

    /** Says in a sentence how the certificate stands, without waiting. */
    String state();

    /** Returns the answer to an authority's challenge, whichever instance placed the order. It may wait for the database. */
    Optional<String> answerTo(String token);
}
