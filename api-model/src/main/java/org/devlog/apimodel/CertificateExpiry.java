package org.devlog.apimodel;

import java.time.Duration;

/** What the server and the commands agree on about the expiry of certificates. */
public final class CertificateExpiry {
    /** This long before a certificate expires, Devlog warns about it, and renews it if it can. */
    public static final Duration WARNING_PERIOD = Duration.ofDays(30);

    private CertificateExpiry() {}
}
