package org.devlog.bootstrap.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.devlog.adapter.api.RequestBodies;
import org.devlog.adapter.api.certs.Identity;
import org.devlog.adapter.api.certs.ServerTls;
import org.devlog.adapter.web.https.Transport;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;

/** Micronaut's properties for the two listeners. */
final class ListenerProperties {
    private static final String SERVER = "micronaut.server.";

    private ListenerProperties() {}

    /**
     * Returns the port of Micronaut's public listener. When Devlog serves HTTPS itself, its own listeners take the
     * public ports, and forward to Micronaut at a free port on loopback.
     */
    static int publicPort(Settings settings) throws IOException {
        if (!settings.servesHttps()) {
            return settings.port();
        }
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }

    static Map<String, Object> properties(Settings settings, int publicPort) {
        Map<String, Object> all = new HashMap<>();
        all.put("devlog.port", publicPort);
        all.put("devlog.mtls-port", settings.mtlsPort());
        String publicHost = settings.servesHttps()
                ? InetAddress.getLoopbackAddress().getHostAddress()
                : settings.text(Setting.DEVLOG_BIND);
        addListener(all, "public", publicHost, publicPort);
        String author = addListener(all, "author", settings.text(Setting.DEVLOG_BIND), settings.mtlsPort());
        all.put(author + "ssl", true);
        all.put(author + "key-name", ServerTls.NAME);
        all.put(author + "trust-name", ServerTls.NAME);
        all.put(SERVER + "ssl.enabled", true);
        // BoringSSL is for readers. Loading it for the author's few connections would slow every start.
        all.put(SERVER + "ssl.prefer-openssl", false);
        all.put(SERVER + "ssl.client-authentication", "NEED");
        all.put(SERVER + "ssl.key.password", Identity.IN_MEMORY);
        all.put(SERVER + "max-request-size", RequestBodies.LIMIT_BYTES);
        all.put(SERVER + "max-request-buffer-size", RequestBodies.LIMIT_BYTES);
        all.put(SERVER + "multipart.max-file-size", RequestBodies.LIMIT_BYTES);
        all.put(SERVER + "date-header", true);
        // Behind a proxy, the Host header may be localhost, and Micronaut would then refuse other origins. Allowing
        // them is safe: the public listener cannot write, and the author's listener checks the origin itself.
        all.put(SERVER + "cors.localhost-pass-through", true);
        all.put(SERVER + "netty.max-initial-line-length", 8 << 10);
        // The cache does the compressing, and ConnectionGuard the timeouts. A compressed request could hide its size.
        all.put(SERVER + "netty.compression-threshold", -1);
        all.put(SERVER + "idle-timeout", "-1s");
        all.put(SERVER + "netty.request-decompression-enabled", false);
        all.put("micronaut.security.x509.enabled", true);
        all.put("micronaut.security.reject-not-found", false);
        all.put("micronaut.security.basic-auth.enabled", false);
        all.put("micronaut.security.token.enabled", false);
        // ListenerLoops reserves one of these threads for the author.
        all.put(
                "micronaut.netty.event-loops.default.num-threads",
                1 + Math.max(1, Runtime.getRuntime().availableProcessors() / 2));
        all.put("micronaut.netty.event-loops.parent.num-threads", 1);
        for (String loop : List.of("default", "parent")) {
            all.put("micronaut.netty.event-loops." + loop + ".transport", List.of(Transport.BEST.name()));
            all.put("micronaut.netty.event-loops." + loop + ".shutdown-quiet-period", "0s");
        }
        return all;
    }

    /** Adds a listener, and returns the prefix of its properties. */
    private static String addListener(Map<String, Object> all, String name, String host, int port) {
        String prefix = SERVER + "netty.listeners." + name + ".";
        all.put(prefix + "host", host);
        all.put(prefix + "port", port);
        all.put(prefix + "expose-default-routes", false);
        return prefix;
    }
}
