package org.devlog.bootstrap.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.devlog.adapter.api.RequestBodies;
import org.devlog.adapter.api.certs.Identity;
import org.devlog.adapter.api.certs.ServerTls;
import org.devlog.adapter.web.https.Transport;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.domain.Failure;

/** Micronaut's properties for the two listeners. */
public final class Listeners {
    private static final String SERVER = "micronaut.server.";

    private Listeners() {}

    /** Where Devlog ends TLS itself, Micronaut's public listener lies behind that, at a free port on loopback. */
    static int publicPort(Settings settings) throws IOException {
        if (!settings.endsTls()) {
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
        listener(
                all,
                "public",
                settings.endsTls()
                        ? InetAddress.getLoopbackAddress().getHostAddress()
                        : settings.text(Setting.DEVLOG_BIND),
                publicPort);
        String author = listener(all, "author", settings.text(Setting.DEVLOG_BIND), settings.mtlsPort());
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
        // A proxy may call this host localhost. The public listener cannot write, and the author's checks the origin
        // itself.
        all.put(SERVER + "cors.localhost-pass-through", true);
        all.put(SERVER + "netty.max-initial-line-length", 8 << 10);
        // The cache compresses, ConnectionGuard times out, and a compressed request could hide its size.
        all.put(SERVER + "netty.compression-threshold", -1);
        all.put(SERVER + "idle-timeout", "-1s");
        all.put(SERVER + "netty.request-decompression-enabled", false);
        all.put("micronaut.security.x509.enabled", true);
        all.put("micronaut.security.reject-not-found", false);
        all.put("micronaut.security.basic-auth.enabled", false);
        all.put("micronaut.security.token.enabled", false);
        // ListenerLoops sets one of these aside for the author.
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

    static void requireFreePorts(Settings settings) {
        for (Setting port : settings.ports()) {
            fault(settings, port).ifPresent(fault -> {
                throw new Failure.Conflict(fault);
            });
        }
    }

    /** Says why a port cannot be had, which Micronaut would do with a stack trace. */
    public static Optional<String> fault(Settings settings, Setting port) {
        String host = settings.text(Setting.DEVLOG_BIND);
        // Not a ServerSocket, which would listen, and so look to a health check like a server that is ready.
        try (Socket socket = new Socket()) {
            socket.setReuseAddress(true);
            socket.bind(new InetSocketAddress(host, Integer.parseInt(settings.text(port))));
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of("Cannot listen on " + host + ":" + settings.text(port) + ": " + e.getMessage()
                    + (String.valueOf(e.getMessage()).contains("ermission")
                            ? ". Give Devlog CAP_NET_BIND_SERVICE, as its systemd unit does, or change "
                            : ". Stop what is there, or change ")
                    + port + " or DEVLOG_BIND.");
        }
    }

    private static String listener(Map<String, Object> all, String name, String host, int port) {
        String prefix = SERVER + "netty.listeners." + name + ".";
        all.put(prefix + "host", host);
        all.put(prefix + "port", port);
        all.put(prefix + "expose-default-routes", false);
        return prefix;
    }
}
