package org.devlog.adapter.api;

import org.devlog.application.reading.Site;

/**
 * What the author's listener needs to be told.
 *
 * @param cookieName the name of the console's cookie
 */
public record AuthorListener(Site site, String cookieName, Keys keys) {
    /** For {@code @Controller(port)}. */
    public static final String PORT = "${devlog.mtls-port}";

    /** For {@code @ExecuteOn}: its own few threads, which also bounds how many large bodies are in memory. */
    public static final String THREADS = "author";

    /** The attribute of a request that holds its id, for the log. */
    public static final String REQUEST_ID = "devlog.request-id";

    /** The keys that sign and encrypt the console's cookie. */
    public record Keys(byte[] signing, byte[] encryption) {}
}
