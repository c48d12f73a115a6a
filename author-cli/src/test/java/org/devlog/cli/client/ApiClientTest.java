package org.devlog.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A server that always hits the worst moment: it closes a connection that has been idle for 30 seconds just when the
 * next request arrives on it.
 */
class ApiClientTest {
    private static final Duration SERVERS_IDLE_LIMIT = Duration.ofSeconds(30);
    private static final char[] PASSWORD = "secret".toCharArray();

    private static SSLContext tls;
    private static X509Certificate certificate;

    private final Map<InetSocketAddress, Instant> lastUse = new ConcurrentHashMap<>();
    private final List<String> received = new CopyOnWriteArrayList<>();
    private volatile Instant now = Instant.now();
    private HttpsServer server;
    private ApiClient api;

    @BeforeAll
    static void makeACertificate(@TempDir Path folder) throws Exception {
        Process openssl =
                new ProcessBuilder("sh", "-c", """
                openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out crt -subj /CN=localhost &&
                openssl pkcs12 -export -in crt -inkey key -name own -passout pass:secret -out own.p12""").directory(folder.toFile()).start();
        assertThat(openssl.waitFor()).isZero();
        KeyStore store = KeyStore.getInstance(folder.resolve("own.p12").toFile(), PASSWORD);
        certificate = (X509Certificate) store.getCertificate("own");
        KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
        keys.init(store, PASSWORD);
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    }

    @BeforeEach
    void start() throws IOException {
        server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        server.createContext("/", this::answer);
        server.start();
        URI address = URI.create("https://localhost:" + server.getAddress().getPort());
        api = new ApiClient(new ApiAccess(address, tls, certificate, "ca.pem", false), warning -> {}, () -> now);
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    /** An exception makes the server close the connection. */
    private void answer(HttpExchange exchange) throws IOException {
        Instant previous = lastUse.put(exchange.getRemoteAddress(), now);
        if (previous != null && !now.isBefore(previous.plus(SERVERS_IDLE_LIMIT))) {
            throw new IOException("The connection was idle");
        }
        String path = exchange.getRequestURI().getPath();
        exchange.getRequestBody().readAllBytes();
        received.add(path);
        if (path.equals("/unanswered")) {
            throw new IOException("The answer is lost");
        }
        exchange.sendResponseHeaders(200, path.equals("/cut") ? 9 : 2);
        exchange.getResponseBody().write("{}".getBytes(UTF_8));
        exchange.getResponseBody().flush();
        exchange.getResponseBody().close();
    }

    @Test
    void aWriteAfterAPauseDoesNotUseTheIdleConnection() {
        api.upload("POST", "/first", new byte[1]);
        now = now.plusSeconds(1);
        api.upload("POST", "/soon", new byte[1]);
        assertThat(lastUse).hasSize(1);

        now = now.plus(SERVERS_IDLE_LIMIT);
        api.upload("POST", "/later", new byte[1]);

        assertThat(received).containsExactly("/first", "/soon", "/later");
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT", "DELETE"})
    void aWriteWhoseAnswerIsLostIsNotSentAgain(String method) {
        api.get("/first");

        assertThatThrownBy(() -> api.upload(method, "/unanswered", new byte[1]))
                .hasMessageContaining("Lost the connection");
        assertThat(received).containsExactly("/first", "/unanswered");
    }

    @Test
    void aDownloadTellsAFullDiskFromALostConnection() {
        OutputStream fullDisk = new OutputStream() {
            @Override
            public void write(int next) throws IOException {
                throw new IOException("No space left on device");
            }
        };

        assertThatThrownBy(() -> api.downloadTo(fullDisk, "/whole", ""))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("No space");
        assertThatThrownBy(() -> api.downloadTo(OutputStream.nullOutputStream(), "/cut", ""))
                .isInstanceOf(ApiFailure.class);
    }
}
