package org.devlog.bootstrap;

import static org.awaitility.Awaitility.await;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import org.devlog.adapter.api.certs.Authority;
import org.devlog.adapter.api.certs.Certificates;
import org.devlog.adapter.api.certs.Pem;
import org.devlog.application.testing.FreePorts;
import org.devlog.application.testing.Http;
import org.devlog.application.testing.Services;

/** Pebble, a real ACME certificate authority, on loopback. It fetches the answers to its challenges from one port. */
final class Pebble implements AutoCloseable {
    private final int port = FreePorts.free();
    private final int managementPort = FreePorts.free();
    private final Authority pebbleCertificates;
    private final Process process;

    Pebble(Path folder, int challengePort) throws Exception {
        Services.require("Pebble");
        pebbleCertificates = new Authority(folder, Clock.systemUTC());
        pebbleCertificates.create(List.of());
        Path config = Files.writeString(folder.resolve("config.json"), """
                {"pebble": {"listenAddress": "127.0.0.1:%d", "managementListenAddress": "127.0.0.1:%d",
                 "certificate": "%s", "privateKey": "%<s", "httpPort": %d, "tlsPort": 1}}""".formatted(
                        port, managementPort, pebbleCertificates.serverFile(), challengePort));
        ProcessBuilder command = new ProcessBuilder("pebble", "-config", config.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        command.environment()
                .keySet()
                .removeIf(name -> name.toLowerCase(Locale.ROOT).endsWith("_proxy"));
        command.environment()
                .putAll(Map.of("PEBBLE_VA_NOSLEEP", "1", "PEBBLE_AUTHZREUSE", "0", "PEBBLE_WFE_NONCEREJECT", "0"));
        process = command.start();
        await().atMost(Duration.ofMinutes(1))
                .ignoreException(UncheckedIOException.class)
                .until(() -> management().get("/roots/0").status() == 200);
    }

    /** Makes a blog serve HTTPS with a certificate from this authority. */
    Blog configure(Blog blog, int httpsPort) {
        return blog.with("DEVLOG_HTTPS", "auto")
                .with("HTTPS_PORT", httpsPort)
                .with("DEVLOG_URL", "https://localhost:" + httpsPort)
                .with("DEVLOG_ACME_DIRECTORY", "https://localhost:" + port + "/dir")
                .with("DEVLOG_ACME_CA", pebbleCertificates.trustedCasFile());
    }

    /** Trusts only what this authority issues. */
    SSLContext readersTrust() throws Exception {
        String root = management().get("/roots/0").text();
        return trusting(new Pem("root", () -> root).certificates());
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private Http management() throws Exception {
        return Http.of(
                "https://localhost:" + managementPort,
                trusting(Pem.of(pebbleCertificates.trustedCasFile()).certificates()));
    }

    private static SSLContext trusting(List<X509Certificate> roots) throws Exception {
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, new TrustManager[] {Certificates.trustManager(roots)}, null);
        return tls;
    }
}
