package org.devlog.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A server, started by the launcher with its own flags, in a folder of its own. */
final class DevlogServer implements AutoCloseable {
    /** Matches a post's path in the sitemap, such as {@code /blog/post-1}. */
    private static final Pattern POST_PATH = Pattern.compile("/blog/[^<]+");

    /** Matches the resident memory in the status file of a process, such as {@code VmRSS: 151200}. */
    private static final Pattern RESIDENT_KILOBYTES = Pattern.compile("VmRSS:\\s*(\\d+)");

    /** Matches a setting that must not come from the user's shell, such as {@code LIBSQL_URI}. Java options may. */
    private static final Pattern INHERITED_SETTING = Pattern.compile("(LIBSQL|TURSO|OTEL|SSL|DEVLOG(?!_JAVA))_.*");

    private static final Duration CLIENT_LIFETIME = Duration.ofSeconds(20);

    final int port;

    final int mtlsPort = Bench.freePort();
    private final Map<String, String> settings;
    private final Path home;
    final Path folder;
    private final SSLContext tls;
    private HttpClient http;
    private Instant httpMade;
    private Process process;

    DevlogServer(Bench bench, Map<String, String> settings) throws Exception {
        this(bench, bench.home(), Bench.freePort(), settings);
    }

    /** Runs the build in {@code home}. */
    DevlogServer(Bench bench, Path home, int port, Map<String, String> settings) throws Exception {
        this.home = home;
        this.port = port;
        this.settings = settings;
        folder = Files.createTempDirectory(bench.work(), "blog");
        run("certs", "init");
        tls = tls(folder.resolve("certs"));
        http = newClient();
        httpMade = Instant.now();
        process = launch();
    }

    /** Restarts the server, and returns the milliseconds from running the command to the first page. */
    double restart() throws Exception {
        close();
        return Bench.millis(() -> process = launch());
    }

    String run(String... arguments) throws IOException {
        return Bench.run(command(arguments));
    }

    HttpResponse<byte[]> get(String path, String encoding) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .header("Accept-Encoding", encoding));
    }

    String text(String path) throws IOException, InterruptedException {
        return new String(get(path, "identity").body(), UTF_8);
    }

    String api(String method, String path, String markdown) throws IOException, InterruptedException {
        return new String(
                send(HttpRequest.newBuilder(URI.create("https://localhost:" + mtlsPort + path))
                                .header("Content-Type", "text/markdown")
                                .method(method, HttpRequest.BodyPublishers.ofString(markdown)))
                        .body(),
                UTF_8);
    }

    /** Purges a draft, because a purge is the only write that invalidates every cached page. */
    void emptyCache() throws IOException, InterruptedException {
        api("POST", "/api/posts", "---\ntitle: Scratch\ndraft: true\n---\nWritten at " + System.nanoTime());
        run("purge", "scratch", "--yes");
    }

    /** Edits a post that the home page lists. */
    String edit() throws IOException, InterruptedException {
        return api("PATCH", "/api/posts/2", "Written at " + System.nanoTime());
    }

    double metric(String name) throws IOException, InterruptedException {
        return api("GET", "/metrics", "")
                .lines()
                .filter(line -> line.startsWith(name))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    /** Returns the paths of its posts. */
    List<String> posts() throws IOException, InterruptedException {
        return POST_PATH
                .matcher(text("/sitemap.xml"))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    double residentMegabytes() throws IOException {
        String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"));
        return Double.parseDouble(Bench.firstGroup(RESIDENT_KILOBYTES, status)) / 1024;
    }

    long errorsInLog() throws IOException {
        return Files.readAllLines(folder.resolve("log")).stream()
                .filter(line -> line.contains(" ERROR "))
                .count();
    }

    Wrk.Target target() {
        return new Wrk.Target(port, process.toHandle());
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private Process launch() throws IOException, InterruptedException {
        Process started = command("serve")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        Bench.awaitPort(started, port, folder.resolve("log"));
        get(settings.containsKey("DEVLOG_HTTPS") ? "/health" : "/", "gzip");
        return started;
    }

    private ProcessBuilder command(String... arguments) {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of(home.resolve("bin/devlog").toString()), Stream.of(arguments))
                                .toList())
                .directory(folder.toFile());
        command.environment().keySet().removeIf(INHERITED_SETTING.asMatchPredicate());
        command.environment().putAll(Map.of("PORT", String.valueOf(port), "MTLS_PORT", String.valueOf(mtlsPort)));
        command.environment().putAll(settings);
        return command;
    }

    private HttpResponse<byte[]> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<byte[]> response = client().send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        if (response.statusCode() >= 300) {
            throw new IOException(response + " " + new String(response.body(), UTF_8));
        }
        return response;
    }

    /**
     * The server closes a connection that has been idle for 30 seconds, and a request that is sent at that moment is
     * lost. Java's client cannot be told to drop an idle connection, so the whole client is replaced earlier.
     */
    private synchronized HttpClient client() {
        if (Instant.now().isAfter(httpMade.plus(CLIENT_LIFETIME))) {
            http = newClient();
            httpMade = Instant.now();
        }
        return http;
    }

    private HttpClient newClient() {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .sslContext(tls)
                .build();
    }

    private static SSLContext tls(Path certs) throws IOException, GeneralSecurityException {
        Bench.run(new ProcessBuilder(
                        "openssl pkcs12 -export -in client-cert.pem -inkey client-key.pem -out bench.p12 -passout pass:bench"
                                .split(" "))
                .directory(certs.toFile()));
        KeyStore store = KeyStore.getInstance(certs.resolve("bench.p12").toFile(), "bench".toCharArray());
        store.setCertificateEntry(
                "ca",
                CertificateFactory.getInstance("X.509")
                        .generateCertificate(new ByteArrayInputStream(Files.readAllBytes(certs.resolve("ca.pem")))));
        KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
        keys.init(store, "bench".toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return tls;
    }
}
