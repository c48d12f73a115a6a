package org.devlog.apimodel;

import java.time.Duration;

/** What the server and the commands agree on about the expiry of certificates. */
public final class Expiry {
    /** This long before a certificate expires, Devlog warns about it, and renews it if it can. */
    public static final Duration NOTICE = Duration.ofDays(30);

    private Expiry() {}
}
