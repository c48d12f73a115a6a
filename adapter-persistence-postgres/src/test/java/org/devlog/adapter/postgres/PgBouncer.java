package org.devlog.adapter.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.devlog.application.testing.FreePorts;
import org.devlog.application.testing.Services;

/** A real PgBouncer on loopback, in front of a test server. Like the server, it refuses to run as root. */
final class PgBouncer implements AutoCloseable {
    /** Debian keeps the program off an ordinary user's PATH. */
    private static final Path DEBIAN_PROGRAM = Path.of("/usr/sbin/pgbouncer");

    private final Postgres server;
    private final int port = FreePorts.free();
    private final Path settings;
    private final Path log;
    private Process process;

    /**
     * The pool is small and takes its sessions in turn, so that a client soon meets another session. {@code
     * extraSettings} are lines for the section {@code [pgbouncer]}.
     */
    PgBouncer(Postgres server, String mode, String extraSettings) throws IOException {
        Services.require("PgBouncer");
        this.server = server;
        log = server.folder().resolve("pgbouncer-" + port + ".log");
        Path users = Files.writeString(server.folder().resolve("users"), "\"devlog\" \"" + Postgres.PASSWORD + "\"\n");
        settings = Files.writeString(server.folder().resolve("pgbouncer-" + port + ".ini"), """
                [databases]
                * = host=127.0.0.1 port=%d
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = scram-sha-256
                auth_file = users
                pool_mode = %s
                default_pool_size = 2
                server_round_robin = 1
                %s
                """.formatted(
                        server.port(), port, mode, extraSettings));
        Files.setOwner(users, Files.getOwner(server.folder()));
        Files.setOwner(settings, Files.getOwner(server.folder()));
        start();
    }

    void start() throws IOException {
        String program = Files.isExecutable(DEBIAN_PROGRAM) ? DEBIAN_PROGRAM.toString() : "pgbouncer";
        process = server.command(program, settings.toString())
                .redirectOutput(log.toFile())
                .start();
        await().pollInterval(Duration.ofMillis(10))
                .until(() -> Files.readString(log).contains("process up") || !process.isAlive());
        assertThat(log).content().contains("process up");
    }

    /** Turns the address of one of the server's databases into its address through the pooler. */
    String pooled(String url) {
        return url.replace(":" + server.port() + "/", ":" + port + "/");
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
