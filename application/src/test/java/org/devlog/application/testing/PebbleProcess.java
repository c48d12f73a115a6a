package org.devlog.application.testing;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.net.ssl.SSLContext;

/**
 * Pebble, a real ACME certificate authority, on loopback. It has a DNS server of its own, in which every name leads to
 * 127.0.0.1. It fetches the answers to its challenges from one port there.
 */
public final class PebbleProcess implements AutoCloseable {
    private final int port = FreePorts.free();
    private final Http management;
    private final Http dnsManagement;
    private final List<Process> processes = new ArrayList<>();

    /** Pebble presents the key and the certificate in {@code serverPem}, which {@code trust} must accept. */
    public PebbleProcess(Path folder, Path serverPem, SSLContext trust, int challengePort) throws IOException {
        Services.require("Pebble");
        String dns = "127.0.0.1:" + FreePorts.free();
        String dnsManagementAddress = "127.0.0.1:" + FreePorts.free();
        int managementPort = FreePorts.free();
        management = Http.of("https://127.0.0.1:" + managementPort, trust);
        dnsManagement = Http.of("http://" + dnsManagementAddress, trust);
        Path config = Files.writeString(
                folder.resolve("config.json"), """
                {"pebble": {"listenAddress": "127.0.0.1:%d", "managementListenAddress": "127.0.0.1:%d",
                "certificate": "%s", "privateKey": "%<s", "httpPort": %d, "tlsPort": 1}}""".formatted(port, managementPort, serverPem, challengePort));
        boolean started = false;
        try {
            start(
                    folder,
                    "pebble-challtestsrv",
                    "-dns01=" + dns,
                    "-management=" + dnsManagementAddress,
                    "-defaultIPv6=",
                    "-http01=",
                    "-https01=",
                    "-tlsalpn01=");
            start(folder, "pebble", "-config", config.toString(), "-dnsserver", dns);
            await().atMost(Duration.ofMinutes(1))
                    .ignoreException(UncheckedIOException.class)
                    .until(() -> dnsManagement.get("/").status() > 0
                            && !rootCertificate().isEmpty());
            started = true;
        } finally {
            if (!started) {
                close();
            }
        }
    }

    private void start(Path folder, String... words) throws IOException {
        ProcessBuilder command = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(words[0] + ".log").toFile());
        command.environment()
                .keySet()
                .removeIf(name -> name.toLowerCase(Locale.ROOT).endsWith("_proxy"));
        command.environment()
                .putAll(Map.of("PEBBLE_VA_NOSLEEP", "1", "PEBBLE_AUTHZREUSE", "0", "PEBBLE_WFE_NONCEREJECT", "0"));
        processes.add(command.start());
    }

    public int port() {
        return port;
    }

    /** Returns the root of the certificates that Pebble issues, as PEM. */
    public String rootCertificate() {
        return management.get("/roots/0").expect(200).text();
    }

    /** Makes every look-up of this name fail. */
    public void breakDnsOf(String host) {
        dnsManagement.json("POST", "/set-servfail", "{'host':'" + host + "'}").expect(200);
    }

    @Override
    public void close() {
        processes.forEach(process -> process.destroyForcibly().onExit().join());
    }
}
