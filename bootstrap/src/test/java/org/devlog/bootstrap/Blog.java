package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.devlog.application.testing.FreePorts;
import org.devlog.application.testing.Http;
import org.devlog.bootstrap.monitoring.Logs;
import org.devlog.bootstrap.server.Server;
import org.devlog.bootstrap.server.ServerMode;
import org.devlog.bootstrap.server.Timing;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.settings.TlsFiles;
import org.devlog.bootstrap.storage.ChosenStorage;

/**
 * A real server in a folder of its own, and the commands as its author would run them. Both run in this process unless
 * a test asks for the launcher.
 */
final class Blog implements AutoCloseable {
    static final Path EXAMPLES = Path.of("../docs/examples").toAbsolutePath().normalize();

    /** Matches a setting that must not come from the developer's own shell, such as {@code LIBSQL_URI}. */
    private static final Pattern INHERITED_SETTING = Pattern.compile("(LIBSQL|TURSO|OTEL|DEVLOG|SSL)_.*");

    /** Under bin/coverage, what a launched process runs counts too. */
    private static final String COVERAGE_AGENT = System.getProperty("test.agent", "");

    final Path folder;
    final Map<String, String> settings = new HashMap<>();
    final int port = FreePorts.free();
    final int mtlsPort = FreePorts.free();
    final Http site = Http.of("http://localhost:" + port, null);

    /** A test may set a script here, to run in place of the installed launcher. */
    Path launcher;

    Http api;
    Clock commandClock = Clock.systemUTC();
    Duration idle = Timing.REAL.idle();
    Duration poll = Duration.ofMillis(100);
    private Process process;
    private Server server;
    private OutputStream log;
    private volatile Duration clockOffset = Duration.ZERO;

    /** The exit status and the output of a command. */
    record Ran(int status, String out, String err) {
        Ran expect(int wanted) {
            assertThat(status).as(out + err).isEqualTo(wanted);
            return this;
        }
    }

    Blog(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        with("PORT", port)
                .with("MTLS_PORT", mtlsPort)
                .with("DEVLOG_DATA", folder.resolve("data"))
                .with("DEVLOG_CERTS", folder.resolve("certs"));
    }

    Blog with(String setting, Object value) {
        settings.put(setting, value.toString());
        return this;
    }

    /** For a launched server that lives for seconds. The optimising compiler would cost it more time than it saves. */
    Blog shortLived() {
        return with("DEVLOG_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    }

    /** Starts the server in this process. */
    Blog start() throws IOException {
        return start(ServerMode.SERVE);
    }

    Blog start(ServerMode mode) throws IOException {
        Settings checked = new Settings(settings);
        log = Files.newOutputStream(folder.resolve("log"));
        Logs.start(checked, log);
        Clock clock = ((InstantSource) () -> Instant.now().plus(clockOffset)).withZone(ZoneOffset.UTC);
        server = new Server(checked, () -> ChosenStorage.of(checked), new Timing(clock, poll, idle), mode);
        return connected();
    }

    /** Moves the clock of a server in this process. */
    void advance(Duration time) {
        clockOffset = clockOffset.plus(time);
    }

    /** Starts the server in a process of its own, with the launcher's flags and heap. */
    Blog launchServer(String... flags) throws IOException {
        Files.deleteIfExists(folder.resolve("log"));
        process = command(Stream.concat(Stream.of("serve"), Stream.of(flags)).toArray(String[]::new))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        await().pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofMinutes(3))
                .until(() -> log().contains("Devlog is running") || !process.isAlive());
        assertThat(log()).contains("Devlog is running");
        return connected();
    }

    private Blog connected() {
        api = apiAs(settings.getOrDefault("DEVLOG_CLIENT", "client"));
        return this;
    }

    ProcessBuilder command(String... arguments) {
        List<String> command = new ArrayList<>();
        command.add((launcher == null ? Installation.launcher() : launcher).toString());
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeIf(INHERITED_SETTING.asMatchPredicate());
        builder.environment().putAll(settings);
        if (!COVERAGE_AGENT.isEmpty()) {
            builder.environment().merge("DEVLOG_JAVA_OPTS", COVERAGE_AGENT, (options, agent) -> options + " " + agent);
        }
        return builder;
    }

    /** Runs a command in a process of its own, through the launcher. */
    Ran launch(String... arguments) throws IOException {
        Process run =
                command(arguments).redirectError(folder.resolve("err").toFile()).start();
        run.getOutputStream().close();
        String out = new String(run.getInputStream().readAllBytes(), UTF_8);
        return new Ran(run.onExit().join().exitValue(), out, Files.readString(folder.resolve("err")));
    }

    /** Runs a command in this process, which is quicker. */
    Ran run(Object... arguments) {
        return type("", false, arguments);
    }

    /** Runs a command with {@code input} as its standard input. With {@code terminal}, it behaves as on a terminal. */
    Ran type(String input, boolean terminal, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                settings,
                commandClock,
                new StringReader(input),
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                terminal,
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Ran(status, out.toString(), err.toString());
    }

    /** Runs a command, and asserts that it succeeds. */
    Ran ok(Object... arguments) {
        return run(arguments).expect(0);
    }

    /** Makes a preview link with the command, and returns its path. */
    String previewPath(String post) {
        return URI.create(ok("preview", post).out().strip()).getPath();
    }

    SSLContext tlsAs(String client) {
        Map<String, String> clientSettings = new HashMap<>(settings);
        clientSettings.put("DEVLOG_CLIENT", client);
        return new TlsFiles(new Settings(clientSettings)).clientAccess().tls();
    }

    Http apiAs(String client) {
        return Http.of("https://localhost:" + mtlsPort, tlsAs(client));
    }

    /** Sends a post file. */
    Http.Got post(String file) {
        return api.send("POST", "/api/posts", "text/markdown", file.getBytes(UTF_8));
    }

    Path file(String path, String text) throws IOException {
        return file(path, text.getBytes(UTF_8));
    }

    Path file(String path, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        return Files.write(folder.resolve(path), bytes);
    }

    /** Returns the sum of all series in {@code /metrics} whose line starts with {@code name}. */
    double metric(String name) {
        return api.get("/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith(name))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }

    /** Sends SIGTERM. */
    CompletableFuture<Process> terminate() {
        process.destroy();
        return process.onExit();
    }

    void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    @Override
    public void close() throws IOException {
        kill();
        if (server != null) {
            server.close();
            server = null;
            log.close();
        }
    }
}
