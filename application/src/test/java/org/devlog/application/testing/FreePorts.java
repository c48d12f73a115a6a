package org.devlog.application.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;

/** Free ports on the loopback address. */
public final class FreePorts {
    /** Two test processes run side by side, and each has a range of its own. */
    private static final AtomicInteger NEXT =
            new AtomicInteger(20_000 + 5_000 * (Integer.getInteger("fork", 0) % 2) + new Random().nextInt(4_000));

    private FreePorts() {}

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
