package org.devlog.bootstrap.server;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Locale;
import java.util.Optional;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.domain.Failure;

/** Checks that the server can listen on its ports. Micronaut would report a port that is in use with a stack trace. */
public final class PortCheck {
    private PortCheck() {}

    static void requireAllFree(Settings settings) {
        for (Setting port : settings.ports()) {
            Optional<String> problem = problem(settings, port);
            if (problem.isPresent()) {
                throw new Failure.Conflict(problem.get());
            }
        }
    }

    /** Returns why the server cannot listen on a port, or nothing if it can. */
    public static Optional<String> problem(Settings settings, Setting port) {
        String host = settings.text(Setting.DEVLOG_BIND);
        // A ServerSocket would listen, and a health check could then mistake it for a server that is ready.
        try (Socket socket = new Socket()) {
            socket.setReuseAddress(true);
            socket.bind(new InetSocketAddress(host, Integer.parseInt(settings.text(port))));
            return Optional.empty();
        } catch (IOException e) {
            boolean denied =
                    String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("permission");
            String advice = denied
                    ? "Give Devlog CAP_NET_BIND_SERVICE, as its systemd unit does"
                    : "Stop the program that uses the port";
            return Optional.of("Cannot listen on " + host + ":" + settings.text(port) + ": " + e.getMessage() + ". "
                    + advice + ", or change " + port + " or DEVLOG_BIND.");
        }
    }
}
