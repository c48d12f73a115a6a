package org.devlog.adapter.web;

import java.nio.file.Path;
import org.devlog.application.reading.Site;

/**
 * What the public listener needs to be told.
 *
 * @param folder the owner's stylesheet, icon, navigation and About page; it need not exist
 * @param distantStorage whether a read from storage is mostly waiting
 */
public record PublicSite(Site site, int port, Path folder, boolean distantStorage) {
    /** Each controller names its port with this, in {@code @Controller(port)}. */
    public static final String PORT = "${devlog.port}";

    /** Controllers give this to {@code @Secured}, because every reader is anonymous. */
    public static final String ANYONE = "isAnonymous()";

    /** Hears of each answer that the cache gave by itself, which no Micronaut filter sees. It runs on an event loop. */
    public interface HitCounter {
        void hit(String route, int status, long nanos);
    }
}
