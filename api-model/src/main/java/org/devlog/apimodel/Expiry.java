package org.devlog.apimodel;

import java.time.Duration;

/** What both ends of the API agree on about certificates that run out. */
public final class Expiry {
    /** A certificate is warned of, and renewed if it can be, this long before it expires. */
    public static final Duration NOTICE = Duration.ofDays(30);

    private Expiry() {}
}
