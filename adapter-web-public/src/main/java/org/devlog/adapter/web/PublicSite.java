package org.devlog.adapter.web;

import org.devlog.application.site.LiveSite;

/**
 * The settings of the public listener.
 *
 * @param https whether readers reach the site by HTTPS
 * @param remoteStorage whether the database is remote, so that a read is mostly waiting for the network
 * @param showsDrafts whether this is the preview of {@code watch}, which other sites must not read
 */
public record PublicSite(LiveSite site, int port, boolean https, boolean remoteStorage, boolean showsDrafts) {
    /** Each controller names its port with this, in {@code @Controller(port)}. */
    public static final String PORT = "${devlog.port}";

    /** This property is set only when Devlog serves HTTPS itself. {@link #PORT} is then the HTTPS port. */
    public static final String REDIRECTING_PORT_PROPERTY = "devlog.redirecting-port";

    /** The plain port that redirects to HTTPS. Its only routes are the health checks. */
    public static final String REDIRECTING_PORT = "${" + REDIRECTING_PORT_PROPERTY + "}";

    /** Controllers give this to {@code @Secured}, because every reader is anonymous. */
    public static final String ANYONE = "isAnonymous()";

    /**
     * Counts the responses that come straight from the cache, which no Micronaut filter sees. It is called on an event
     * loop, so it must not block.
     */
    public interface HitCounter {
        void countHit(String route, int status, long nanos);
    }
}
