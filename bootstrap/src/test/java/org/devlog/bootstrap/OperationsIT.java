package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.devlog.adapter.persistence.Ports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OperationsIT {
    @TempDir
    Path folder;

    @Test
    void aRequestInFlightOutlivesSigterm() throws Exception {
        try (Blog blog = new Blog(folder).start();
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
            blog.start().site.get("/blog/last").expect(200);
        }
    }

    @Test
    void metricsLogsAndTracesTellWhatHappenedAndNoSecret() throws IOException {
        StringBuffer received = new StringBuffer();
        HttpServer collector =
                HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), Ports.free()), 0);
        collector.createContext("/v1/traces", exchange -> {
            received.append(exchange.getRequestHeaders().get("X-Key"))
                    .append(new String(exchange.getRequestBody().readAllBytes(), ISO_8859_1));
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        collector.start();
        String secret = UUID.randomUUID().toString();
        try (Blog blog = new Blog(folder)
                .with(
                        "OTEL_EXPORTER_OTLP_ENDPOINT",
                        "http://127.0.0.1:" + collector.getAddress().getPort())
                .with("OTEL_EXPORTER_OTLP_HEADERS", "x-key=open%20sesame")
                .with("DEVLOG_LOG_FORMAT", "json")
                .with("DEVLOG_LOG_LEVEL", "debug")
                .with("SECRET_KEY_BASE", secret)
                .start()) {
            String id = blog.post("# Watched").header("X-Request-Id");
            String preview =
                    URI.create(blog.ok("preview", "watched").out().strip()).getPath();
            Stream.of(preview, "/blog/watched", "/blog/watched")
                    .forEach(path -> blog.site
                            .get(path, "traceparent", "00-" + "61".repeat(16) + "-" + "62".repeat(8) + "-01")
                            .expect(200));
            assertThat(blog.metric(
                            "devlog_http_requests_seconds_count{listener=\"public\",method=\"GET\",route=\"/blog/"))
                    .isEqualTo(2);
            assertThat(
                            blog.metric(
                                    "devlog_http_requests_seconds_count{listener=\"author\",method=\"POST\",route=\"/api/posts\""))
                    .isEqualTo(1);
            assertThat(blog.metric("devlog_database_round_trips_total")).isPositive();
            blog.site.get("/metrics").expect(404);
            await().untilAsserted(() -> assertThat(received)
                    .contains("open sesame", "POST /api/posts", "GET /preview/{token}", "a".repeat(16), id));
            assertThat(blog.log().lines())
                    .allSatisfy(
                            line -> assertThat(new ObjectMapper().readTree(line).has("level"))
                                    .isTrue())
                    .anyMatch(line -> line.contains("by client") && line.contains("\"request_id\":\"" + id));
            assertThat(blog.log() + received + blog.ok("doctor").out())
                    .doesNotContain(secret, preview)
                    .contains("(set, hidden)");
            assertThat(blog.launch("", "serve").expect(1).err())
                    .contains("change PORT")
                    .hasLineCount(1);
        } finally {
            collector.stop(0);
        }
    }

    @Test
    void theArchiveServesTheDemoAndRestoresABackupOutsideTheCheckout() throws Exception {
        try (Stream<Path> built = Files.list(Path.of("target"));
                Blog blog = new Blog(folder.resolve("with space"))) {
            Path archive = built.filter(file -> file.toString().endsWith(".tar.gz"))
                    .findFirst()
                    .orElseThrow();
            assertThat(new ProcessBuilder(
                                    "tar",
                                    "xzf",
                                    archive.toString(),
                                    "--strip-components=1",
                                    "-C",
                                    blog.folder.toString())
                            .start()
                            .waitFor())
                    .isZero();
            blog.launcher = Files.createSymbolicLink(folder.resolve("devlog"), blog.folder.resolve("bin/devlog"));
            assertThat(blog.start("--demo").site.get("/blog/leases-not-locks").text())
                    .contains("Part 2 of 3", "/about");
            assertThat(blog.run("links").out()).contains("No broken links");
            blog.terminate().join();
            assertThat(blog.folder.resolve("data")).doesNotExist();

            blog.start().file("hello.md", "# Hello");
            blog.launch("", "publish", "hello.md").expect(0);
            blog.launch("", "backup", "copy.db").expect(0);
            blog.post("# After the backup");
            assertThat(blog.launch("", "restore", "copy.db").expect(1).err()).contains("--force");
            blog.launch("", "restore", "copy.db", "--force").expect(0);
            await().until(() -> blog.site.get("/blog/after-the-backup").status() == 404);
            blog.site.get("/blog/hello").expect(200);
        }
    }

    /** A limit on the size of files makes writes fail as a full disk does, and needs no privileges. */
    @Test
    void aFullDiskGivesAClearErrorAndDamagesNothing() throws IOException {
        try (Blog blog = new Blog(folder).start()) {
            blog.post("# Before");
            blog.kill();
            Path launcher = blog.launcher;
            blog.launcher = blog.file("limited", "#!/bin/sh\nulimit -f 6000\nexec '" + launcher + "' \"$@\"\n");
            assertThat(blog.launcher.toFile().setExecutable(true)).isTrue();
            assertThat(blog.start()
                            .post("# Huge\n" + "Many words. ".repeat(340_000))
                            .expect(503)
                            .text())
                    .contains("disk is full");
            blog.site.get("/blog/before").expect(200);
            blog.post("# Small enough").expect(201);
            blog.kill();
            blog.launcher = launcher;
            assertThat(blog.start().api.get("/api/posts").json().findValuesAsText("slug"))
                    .containsExactly("small-enough", "before");
        }
    }
}
