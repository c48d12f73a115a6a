package org.devlog.adapter.web.https;

import java.util.HashMap;
import java.util.Map;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.cache.FastPath;

/** The Micronaut properties of the public listeners. The server and this module's tests both use them. */
public final class PublicListenerProperties {
    private static final String SERVER = "micronaut.server.";

    private PublicListenerProperties() {}

    /** For a site that is served on one port, without TLS. */
    public static Map<String, Object> plain(String host, int port) {
        Map<String, Object> properties = listener("public", host, port);
        properties.put("devlog.port", port);
        properties.put(SERVER + "date-header", true);
        properties.put(SERVER + "netty.max-initial-line-length", FastPath.MAX_LINE_BYTES);
        // The cache does the compressing, and ConnectionGuard the timeouts.
        properties.put(SERVER + "netty.compression-threshold", -1);
        properties.put(SERVER + "idle-timeout", "-1s");
        return properties;
    }

    /** For a site that {@link PublicListeners} serves over HTTPS, with a plain port that redirects. */
    public static Map<String, Object> https(String host, int plainPort, int httpsPort) {
        Map<String, Object> properties = plain(host, httpsPort);
        properties.putAll(listener("redirecting", host, plainPort));
        properties.put(PublicSite.REDIRECTING_PORT_PROPERTY, plainPort);
        return properties;
    }

    private static Map<String, Object> listener(String name, String host, int port) {
        String prefix = SERVER + "netty.listeners." + name + ".";
        return new HashMap<>(
                Map.of(prefix + "host", host, prefix + "port", port, prefix + "expose-default-routes", false));
    }
}
