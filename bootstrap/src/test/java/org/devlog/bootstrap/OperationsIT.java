package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.ConnectException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an operator meets: a signal, a full disk, and the unpacked archive. */
class OperationsIT {
    @TempDir
    Path folder;

    @Test
    void aRequestInFlightOutlivesSigterm() throws Exception {
        try (Blog blog = new Blog(folder).shortLived().launchServer();
                Socket socket = blog.tlsAs("client").getSocketFactory().createSocket("localhost", blog.mtlsPort)) {
            BufferedReader answer = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
            socket.getOutputStream()
                    .write(
                            "POST /api/posts HTTP/1.1\r\nHost: localhost\r\nContent-Type: text/markdown\r\nExpect: 100-continue\r\nContent-Length: 6\r\n\r\n"
                                    .getBytes(UTF_8));
            assertThat(answer.readLine()).contains("100");
            CompletableFuture<Process> exit = blog.terminate();
            await().untilAsserted(() -> assertThatThrownBy(() -> new Socket("localhost", blog.port).close())
                    .isInstanceOf(ConnectException.class));
            socket.getOutputStream().write("# Last".getBytes(UTF_8));
            assertThat(answer.lines()).anyMatch(line -> line.contains("201 Created"));
            exit.get(30, TimeUnit.SECONDS);
            assertThat(blog.log()).contains("Stopped.").doesNotContain("\tat ");
            blog.launchServer().site.get("/blog/last").expect(200);
        }
    }

    @Test
    void theUnpackedArchiveServesTheDemoAndRestoresABackupThroughALink() throws Exception {
        try (Blog blog = new Blog(folder.resolve("with space"))) {
            blog.launcher = Files.createSymbolicLink(folder.resolve("devlog"), Installation.launcher());
            assertThat(blog.launchServer("--demo")
                            .site
                            .get("/blog/leases-not-locks")
                            .text())
                    .contains("Part 2 of 3", "/about");
            assertThat(blog.run("links").out()).contains("No broken links");
            blog.terminate().join();
            assertThat(blog.folder.resolve("data")).doesNotExist();

            blog.launchServer().file("hello.md", "# Größe");
            blog.launch("publish", "hello.md", "--tags", "é").expect(0);
            assertThat(blog.site.get("/blog/hello").html().select("h1, .tag").eachText())
                    .containsExactly("Größe", "é");
            blog.launch("backup", "copy.db").expect(0);
            blog.post("# After the backup");
            assertThat(blog.launch("restore", "copy.db").expect(1).err()).contains("--force");
            blog.launch("restore", "copy.db", "--force").expect(0);
            await().until(() -> blog.site.get("/blog/after-the-backup").status() == 404);
            blog.site.get("/blog/hello").expect(200);
        }
    }

    @Test
    void theFirstRunMakesOneClassArchive() throws IOException {
        Installation.launcher();
        try (Stream<Path> files = Files.list(Installation.HOME.resolve("lib"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".jsa")))
                    .singleElement()
                    .satisfies(archive -> assertThat(archive).isNotEmptyFile());
        }
    }

    /** A limit on the size of files makes writes fail as a full disk does, and needs no privileges. */
    @Test
    void aFullDiskGivesAClearErrorAndDamagesNothing() throws IOException {
        try (Blog blog = new Blog(folder).shortLived().launchServer()) {
            blog.post("# Before");
            blog.kill();
            limitFileSize(blog, 6000);
            assertThat(blog.launchServer()
                            .post("# Huge\n" + "Many words. ".repeat(340_000))
                            .expect(503)
                            .text())
                    .contains("disk is full");
            blog.post("# Huge\n" + "More words. ".repeat(340_000)).expect(503);
            assertThat(blog.log()).containsOnlyOnce("disk is full").contains("Make room");
            blog.site.get("/blog/before").expect(200);
            blog.post("# Small enough").expect(201);
            blog.kill();
            blog.launcher = Installation.launcher();
            assertThat(blog.launchServer().api.get("/api/posts").json().findValuesAsText("slug"))
                    .containsExactly("small-enough", "before");
        }
    }

    @Test
    void anUploadThatFailsOnAFullDiskLeavesNoParts() throws IOException, SQLException {
        try (Blog blog = new Blog(folder).shortLived()) {
            limitFileSize(blog, 24_000);
            byte[] video = new byte[20 << 20];
            new Random(1).nextBytes(video);
            blog.file("in/talk.mp4", video);
            Path post = blog.file("in/talk.md", "# Talk\n\n[The video](talk.mp4)");
            assertThat(blog.launchServer().run("publish", post).expect(1).err()).contains("disk is full");
            blog.kill();
        }
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("data/devlog.db"));
                ResultSet pieces =
                        database.createStatement().executeQuery("SELECT count(*) FROM devlog_image_pieces")) {
            assertThat(pieces.getInt(1)).isZero();
        }
    }

    @Test
    void aFullDiskIsNamedAndGetsNoHalfFile() throws IOException {
        try (Blog blog = new Blog(folder).start();
                Blog laptop = new Blog(folder.resolve("laptop"))) {
            byte[] video = new byte[3 << 20];
            new Random(1).nextBytes(video);
            blog.file("in/talk.mp4", video);
            blog.ok("publish", blog.file("in/talk.md", "# Talk\n\n[The video](talk.mp4)"));
            blog.ok("backup", folder.resolve("whole.db"));
            Path temporary = Files.createDirectory(folder.resolve("tmp"));
            blog.with("DEVLOG_JAVA_OPTS", "-Djava.io.tmpdir=" + temporary);
            limitFileSize(blog, 4_000);
            laptop.with("DEVLOG_CERTS", folder.resolve("certs")).with("MTLS_PORT", blog.mtlsPort).launcher =
                    blog.launcher;

            for (Blog machine : List.of(blog, laptop)) {
                assertThat(machine.launch("backup", "out/blog.db").expect(1).err())
                        .contains("could not be written to out/blog.db");
                assertThat(machine.folder.resolve("out")).isEmptyDirectory();
            }
            assertThat(blog.launch("restore", "whole.db", "--force").expect(1).err())
                    .contains("temporary folder " + temporary);
            assertThat(temporary).isEmptyDirectory();
            assertThat(blog.launch("export", "out").expect(1).err()).contains("talk.mp4", "is incomplete");
            assertThat(folder.resolve("out")).isDirectoryRecursivelyContaining("glob:**.md");
            try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
                assertThat(files).noneMatch(file -> file.toFile().length() > 1 << 20);
            }
        }
    }

    /** Makes the disk seem full to a server whose file reaches this many blocks of 512 bytes. */
    private static void limitFileSize(Blog blog, int blocks) throws IOException {
        blog.launcher = blog.file(
                "limited", "#!/bin/sh\nulimit -f " + blocks + "\nexec '" + Installation.launcher() + "' \"$@\"\n");
        assertThat(blog.launcher.toFile().setExecutable(true)).isTrue();
    }
}
