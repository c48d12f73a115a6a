package org.devlog.adapter.api;

import java.util.function.Supplier;
import org.devlog.application.reading.Site;

/**
 * The settings of the author's listener.
 *
 * @param site gives the site's current title, address and time zone
 * @param cookieName the name of the console's cookie
 */
public record AuthorListener(Supplier<Site> site, String cookieName, CookieKeys keys) {
    /** Each controller names its port with this, in {@code @Controller(port)}. */
    public static final String PORT = "${devlog.mtls-port}";

    /**
     * Controllers name this executor in {@code @ExecuteOn}. It has few threads, which also limits how many large
     * request bodies are in memory at once.
     */
    public static final String THREADS = "author";

    /** This attribute of a request holds its id, for the log. */
    public static final String REQUEST_ID = "devlog.request-id";

    /** The keys that sign and encrypt the console's cookie. */
    public record CookieKeys(byte[] signing, byte[] encryption) {}
}
