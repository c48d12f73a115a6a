package org.devlog.adapter.persistence;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.application.testing.FreePorts;
import org.devlog.application.testing.Services;

/** A real libSQL server on loopback. The program is installed on first use. */
public final class Sqld implements AutoCloseable {
    private static final Path PROGRAM = Path.of("../.tools/sqld").toAbsolutePath();

    private final int port = FreePorts.free();
    private final int replicationPort = FreePorts.free();
    private final List<String> command = new ArrayList<>();
    private final Path folder;
    private Process process;

    private Sqld(Path folder) throws IOException {
        Services.require("sqld");
        this.folder = Files.createDirectories(folder);
        if (!Files.exists(PROGRAM)) {
            new ProcessBuilder("../bin/install-sqld")
                    .redirectErrorStream(true)
                    .start()
                    .getInputStream()
                    .transferTo(System.err);
        }
        command.addAll(
                List.of(PROGRAM.toString(), "-d", "db", "--no-welcome", "--http-listen-addr", "127.0.0.1:" + port));
    }

    public static Sqld primary(Path folder, String... options) throws IOException {
        Sqld sqld = new Sqld(folder);
        sqld.command.addAll(List.of("--grpc-listen-addr", "127.0.0.1:" + sqld.replicationPort));
        sqld.command.addAll(List.of(options));
        return sqld.start();
    }

    public Sqld replica(Path place) throws IOException {
        Sqld sqld = new Sqld(place);
        sqld.command.addAll(List.of("--primary-grpc-url", "http://127.0.0.1:" + replicationPort));
        return sqld.start();
    }

    public Sqld start() throws IOException {
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()))
                .start();
        await().pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofSeconds(30))
                .ignoreExceptions()
                .until(() ->
                        ((HttpURLConnection) uri().resolve("/health").toURL().openConnection()).getResponseCode()
                                == 200);
        return this;
    }

    public int port() {
        return port;
    }

    public URI uri() {
        return URI.create("http://127.0.0.1:" + port);
    }

    public Database database() {
        return Database.libsql(uri(), "");
    }

    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
