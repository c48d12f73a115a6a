package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.devlog.application.testing.FreePorts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the operator's commands do and refuse while no server runs. */
class OperatorCommandsTest {
    private Blog blog;

    @BeforeEach
    void makeAnEmptyFolder(@TempDir Path folder) throws IOException {
        blog = new Blog(folder);
    }

    @Test
    void backupRefusesToOverwriteAFolderAFileOrTheDatabase() throws IOException {
        assertThat(errorOf("backup", blog.folder.resolve("new.db"))).contains("There is no database at");
        assertThat(errorOf("backup", blog.folder)).contains("is a folder");
        Path earlier = blog.file("earlier.db", "Kept");
        assertThat(errorOf("backup", earlier)).contains("--force");
        Path database = blog.file("data/devlog.db", "Kept");
        assertThat(errorOf("backup", database, "--force")).contains("is the database itself");
        assertThat(earlier).hasContent("Kept");
        assertThat(database).hasContent("Kept");
    }

    @Test
    void aMissingFileIsNamedInOneLine() {
        assertThat(errorOf("restore", blog.folder.resolve("missing.db")))
                .contains("missing.db: ")
                .hasLineCount(1);
    }

    @Test
    void aMissingSubcommandShowsTheHelp() {
        assertThat(blog.run("certs").expect(2).err()).contains("Usage:", "rotate");
    }

    @Test
    void certificatesAreMadeAndRevokedWithoutADatabase() {
        blog.ok("certs", "init", "--host", "blog.example");
        assertThat(blog.ok("certs", "list").out()).contains("blog.example", "localhost");
        assertThat(errorOf("certs", "issue", "phone", "--browser", "--read-only"))
                .contains("--read-only");
        assertThat(errorOf("certs", "issue", "laptop", "--days", 0)).contains("from 1 to 3650");
        assertThat(errorOf("certs", "revoke", "nobody")).contains("No certificate named nobody");
        assertThat(blog.ok("certs", "revoke", "client").err()).contains("copy revoked.txt");
        assertThat(blog.folder.resolve("data")).doesNotExist();
    }

    @Test
    void aLoginIsKeptEvenIfTheServerDoesNotAnswer() throws IOException {
        blog.ok("certs", "init");
        Blog.Ran invitation = blog.ok("invite", "laptop");
        assertThat(invitation.err()).contains("other machines may not be able to reach");
        Path earlier = blog.file(".config/devlog/login", "The earlier login");
        blog.with("HOME", blog.folder);

        assertThat(blog.type(invitation.out(), false, "login").expect(1).err())
                .contains("will not use the login", "does not work yet");
        assertThat(earlier).content().isEqualTo(invitation.out());
        assertThat(earlier.resolveSibling("login.previous")).hasContent("The earlier login");
    }

    @Test
    void doctorChangesNothingAndNamesAPortThatIsTaken() throws IOException {
        assertThat(blog.ok("doctor").out()).contains("Database: none yet", blog.port + " is free");
        try (ServerSocket taken = new ServerSocket(blog.mtlsPort, 1, InetAddress.getLoopbackAddress())) {
            assertThat(blog.run("doctor").expect(1).out()).contains(":" + taken.getLocalPort(), "change MTLS_PORT");
        }
        assertThat(blog.folder).isEmptyDirectory();
    }

    @Test
    void setupWritesNothingIfAnotherProgramHasAPort() throws IOException {
        Path file = blog.folder.resolve("devlog.env");
        stubSystemctl("exit 3");
        try (ServerSocket taken = new ServerSocket(blog.port, 1, InetAddress.getLoopbackAddress())) {
            assertThat(setUp(file).expect(1).err()).contains(":" + taken.getLocalPort(), "Nothing was changed");
        }
        assertThat(file).doesNotExist();
    }

    @Test
    void setupWritesAPrivateFileAndRepeatsTheErrorOfSystemd() throws IOException {
        Path file = blog.folder.resolve("devlog.env");
        stubSystemctl("echo No such unit; exit 1");
        assertThat(setUp(file).expect(1).err()).contains("systemd did not start the service: No such unit");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void setupAcceptsThePortOfTheRunningServiceAndWaitsForTheCertificate() throws IOException {
        Path file = blog.file("devlog.env", "PORT = " + blog.port + "\nSECRET_KEY_BASE_FILE=only-the-service-has-it\n");
        stubSystemctl("exit 0");
        HttpServer service = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), blog.port), 0);
        service.createContext("/health/https", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write("The certificate is valid.".getBytes(UTF_8));
            exchange.close();
        });
        service.start();
        try {
            assertThat(setUp(file).expect(0).out()).contains("The certificate is valid.", "devlog invite laptop");
        } finally {
            service.stop(0);
        }
        assertThat(Files.readAllLines(file)).contains("PORT=" + blog.port).doesNotContain("PORT = " + blog.port);
    }

    /** The stub is the only program on the path, so the real systemctl cannot run. */
    private void stubSystemctl(String script) throws IOException {
        Path stub = blog.file("stubs/systemctl", "#!/bin/sh\n" + script + "\n");
        assertThat(stub.toFile().setExecutable(true)).isTrue();
        blog.with("PATH", stub.getParent());
    }

    private Blog.Ran setUp(Path settingsFile) {
        return blog.with("DEVLOG_BIND", "127.0.0.1")
                .with("DEVLOG_ACME_DIRECTORY", "https://localhost:" + FreePorts.free())
                .run("setup", "localhost:" + FreePorts.free(), "--settings", settingsFile);
    }

    private String errorOf(Object... arguments) {
        return blog.run(arguments).expect(1).err();
    }
}
