package org.devlog.adapter.api;

import java.util.HashMap;
import java.util.Map;
import org.devlog.adapter.api.body.RequestBodies;
import org.devlog.adapter.api.certs.Identity;
import org.devlog.adapter.api.certs.ServerTls;

/** The Micronaut properties that make the author's listener safe. The server and this module's tests both use them. */
public final class AuthorListenerProperties {
    private static final String SERVER = "micronaut.server.";
    private static final String LISTENER = SERVER + "netty.listeners.author.";
    private static final String SECURITY = "micronaut.security.";

    private AuthorListenerProperties() {}

    /** Micronaut has one value of most properties for all listeners, so the size limits hold for readers too. */
    public static Map<String, Object> of(String host, int port) {
        Map<String, Object> properties = new HashMap<>();
        properties.put("devlog.mtls-port", port);
        properties.put(LISTENER + "host", host);
        properties.put(LISTENER + "port", port);
        properties.put(LISTENER + "expose-default-routes", false);

        properties.put(LISTENER + "ssl", true);
        properties.put(LISTENER + "key-name", ServerTls.NAME);
        properties.put(LISTENER + "trust-name", ServerTls.NAME);
        properties.put(SERVER + "ssl.enabled", true);
        // BoringSSL is for readers. Loading it for the author's few connections would slow every start.
        properties.put(SERVER + "ssl.prefer-openssl", false);
        properties.put(SERVER + "ssl.client-authentication", "NEED");
        properties.put(SERVER + "ssl.key.password", Identity.IN_MEMORY_PASSWORD);

        properties.put(SERVER + "max-request-size", RequestBodies.LIMIT_BYTES);
        properties.put(SERVER + "max-request-buffer-size", RequestBodies.LIMIT_BYTES);
        properties.put(SERVER + "multipart.max-file-size", RequestBodies.LIMIT_BYTES);
        // A compressed request could hide its real size.
        properties.put(SERVER + "netty.request-decompression-enabled", false);
        // A proxy may call this host "localhost", and Micronaut would then refuse other origins. That check is not
        // needed: ListenerFilter checks the origin, and the public listener cannot write.
        properties.put(SERVER + "cors.localhost-pass-through", true);

        properties.put(SECURITY + "x509.enabled", true);
        properties.put(SECURITY + "reject-not-found", false);
        properties.put(SECURITY + "basic-auth.enabled", false);
        properties.put(SECURITY + "token.enabled", false);
        properties.put(SECURITY + "endpoints.introspection.enabled", false);
        return properties;
    }
}
