package org.devlog.adapter.web;

import org.devlog.application.site.LiveSite;

/**
 * What the public listener needs to be told.
 *
 * @param https whether readers reach it by HTTPS
 * @param distantStorage whether a read from storage is mostly waiting
 */
public record PublicSite(LiveSite site, int port, boolean https, boolean distantStorage) {
    /** Each controller names its port with this, in {@code @Controller(port)}. */
    public static final String PORT = "${devlog.port}";

    /** Controllers give this to {@code @Secured}, because every reader is anonymous. */
    public static final String ANYONE = "isAnonymous()";

    /** Hears of each answer that the cache gave by itself, which no Micronaut filter sees. It runs on an event loop. */
    public interface HitCounter {
        void hit(String route, int status, long nanos);
    }
}
