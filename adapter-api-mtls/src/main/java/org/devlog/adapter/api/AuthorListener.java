package org.devlog.adapter.api;

import java.util.function.Supplier;
import org.devlog.application.reading.Site;

/**
 * What the author's listener needs to be told.
 *
 * @param cookieName the name of the console's cookie
 */
public record AuthorListener(Supplier<Site> site, String cookieName, Keys keys) {
    /** Each controller names its port with this, in {@code @Controller(port)}. */
    public static final String PORT = "${devlog.mtls-port}";

    /**
     * Controllers name this executor in {@code @ExecuteOn}. Its few threads also bound how many large bodies are in
     * memory.
     */
    public static final String THREADS = "author";

    /** This attribute of a request holds its id, for the log. */
    public static final String REQUEST_ID = "devlog.request-id";

    /** The keys that sign and encrypt the console's cookie. */
    public record Keys(byte[] signing, byte[] encryption) {}
}
