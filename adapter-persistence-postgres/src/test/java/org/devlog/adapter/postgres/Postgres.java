package org.devlog.adapter.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.devlog.adapter.postgres.connection.DatabaseUrl;
import org.devlog.application.testing.Services;

/**
 * A real PostgreSQL server on loopback, in its own folder. PostgreSQL refuses to run as root, so under root it runs as
 * the user nobody.
 */
public final class Postgres implements AutoCloseable {
    static final String PASSWORD = "p@ss+w/rd";

    private final Path folder = Files.createTempDirectory("devlog-postgres");
    private final boolean root = System.getProperty("user.name").equals("root");
    private final AtomicInteger databases = new AtomicInteger();
    private final int port;

    public Postgres() throws IOException {
        this(Map.of());
    }

    /** {@code files} are added to the end of the files with those names in the server's data folder. */
    Postgres(Map<String, String> files) throws IOException {
        Services.require("PostgreSQL");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Files.writeString(folder.resolve("password"), PASSWORD);
        if (root) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
        }
        run(
                "initdb",
                "-D",
                "data",
                "-U",
                "devlog",
                "--pwfile",
                "password",
                "-A",
                "scram-sha-256",
                "-E",
                "UTF8",
                "--no-locale",
                "--no-sync");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = Files.writeString(
                    folder.resolve("data").resolve(file.getKey()),
                    file.getValue(),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-------"));
            Files.setOwner(path, Files.getOwner(folder));
        }
        start();
    }

    public void start() throws IOException {
        run(
                "pg_ctl",
                "start",
                "-w",
                "-D",
                "data",
                "-l",
                "log",
                "-o",
                "-h 127.0.0.1 -p " + port + " -k '' -c fsync=off");
    }

    public void stop() throws IOException {
        run("pg_ctl", "stop", "-w", "-D", "data", "-m", "fast");
    }

    /** Ends the server with no checkpoint, so that it must recover from its log. */
    public void crash() throws IOException {
        run("pg_ctl", "stop", "-w", "-D", "data", "-m", "immediate");
    }

    /** Makes a database, and returns its address. */
    public String newDatabase() throws SQLException {
        String name = "blog" + databases.incrementAndGet();
        execute(urlOf("postgres"), "CREATE DATABASE " + name);
        return urlOf(name);
    }

    public String urlOf(String name) {
        return "postgres://devlog:" + PASSWORD.replace("/", "%2F") + "@127.0.0.1:" + port + "/" + name
                + "?sslmode=disable";
    }

    public static void execute(String url, String sql) throws SQLException {
        try (Connection connection = DatabaseUrl.parse(url).source().getConnection()) {
            connection.createStatement().execute(sql);
        }
    }

    /** Returns the first value of a query's result, as text. */
    static String query(String url, String sql) throws SQLException {
        try (Connection connection = DatabaseUrl.parse(url).source().getConnection();
                ResultSet rows = connection.createStatement().executeQuery(sql)) {
            rows.next();
            return rows.getString(1);
        }
    }

    int port() {
        return port;
    }

    Path folder() {
        return folder;
    }

    /** Tells whether any file of a table or an index holds these bytes. */
    public boolean holds(String ascii) throws IOException, SQLException {
        execute(urlOf("postgres"), "CHECKPOINT");
        try (Stream<Path> files = Files.walk(folder.resolve("data/base"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).contains(ascii)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public void close() throws IOException {
        if (Files.exists(folder.resolve("data/postmaster.pid"))) {
            stop();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    /** Returns a command that runs in the server's folder, as the server's user. */
    ProcessBuilder command(String program, String... arguments) {
        List<String> command = new ArrayList<>(
                root ? List.of("setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups") : List.of());
        command.add(program);
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    }

    private void run(String program, String... arguments) throws IOException {
        Process process = command(find(program), arguments).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(program + " failed: " + output);
        }
    }

    /** Debian keeps the server's programs off the PATH. */
    private static String find(String program) {
        return Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
                .flatMap(Stream::of)
                .map(version -> new File(version, "bin/" + program))
                .filter(File::canExecute)
                .map(File::toString)
                .max(String::compareTo)
                .orElse(program);
    }
}
