package org.devlog.bootstrap.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.devlog.adapter.api.AuthorListenerProperties;
import org.devlog.adapter.web.https.Transport;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;

/** Micronaut's properties for the two listeners. */
final class ListenerProperties {
    private static final String SERVER = "micronaut.server.";
    private static final String PUBLIC_LISTENER = SERVER + "netty.listeners.public.";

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
        Map<String, Object> all =
                new HashMap<>(AuthorListenerProperties.of(settings.text(Setting.DEVLOG_BIND), settings.mtlsPort()));
        all.put("devlog.port", publicPort);
        String publicHost = settings.servesHttps()
                ? InetAddress.getLoopbackAddress().getHostAddress()
                : settings.text(Setting.DEVLOG_BIND);
        all.put(PUBLIC_LISTENER + "host", publicHost);
        all.put(PUBLIC_LISTENER + "port", publicPort);
        all.put(PUBLIC_LISTENER + "expose-default-routes", false);
        all.put(SERVER + "date-header", true);
        all.put(SERVER + "netty.max-initial-line-length", 8 << 10);
        // The cache does the compressing, and ConnectionGuard the timeouts.
        all.put(SERVER + "netty.compression-threshold", -1);
        all.put(SERVER + "idle-timeout", "-1s");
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
}
