package org.devlog.adapter.persistence;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;

/** Free ports on the loopback address. */
public final class Ports {
    private static final AtomicInteger NEXT = new AtomicInteger(20_000 + new Random().nextInt(8_000));

    private Ports() {}

    /** Below the range that the kernel gives to outgoing connections, so that it stays free while a server restarts. */
    public static int free() {
        while (true) {
            try (ServerSocket socket = new ServerSocket(NEXT.incrementAndGet(), 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (IOException taken) {
                // Try the next.
            }
        }
    }
}
