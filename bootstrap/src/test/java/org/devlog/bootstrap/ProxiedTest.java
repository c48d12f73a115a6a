package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Requests as proxies and odd clients send them. */
class ProxiedTest extends SharedBlog {
    @BeforeAll
    void fill() {
        blog.post("# Small\n\n" + "Words. ".repeat(100));
        blog.post("# Large\n\n" + "Words. ".repeat(30_000));
    }

    /** Returns the head in lower case, and the body. The server must close the connection. */
    private String[] exchange(String request) throws IOException {
        try (Socket socket = new Socket("localhost", blog.port)) {
            socket.setSoTimeout(20_000);
            socket.getOutputStream().write((request.replace("\n", "\r\n") + "\r\n\r\n").getBytes(ISO_8859_1));
            String[] answer = new String(socket.getInputStream().readAllBytes(), ISO_8859_1).split("\r\n\r\n", 2);
            return new String[] {answer[0].toLowerCase(Locale.ROOT), answer[1]};
        }
    }

    @Test
    void aProxysPlainRequestTakesTheFastPathAndGetsALength() throws IOException {
        String headers = " HTTP/1.0\nHost: 127.0.0.1:4000\nOrigin: https://blog.example\nConnection: close";
        for (String path : List.of("/blog/large", "/blog/large", "/blog/small")) {
            String[] answer = exchange("GET " + path + headers);
            assertThat(answer[0])
                    .contains(" 200 ", "content-length: " + answer[1].length())
                    .doesNotContain("chunked", "devlog-length");
        }
        double hits = blog.metric("devlog_cache_hits_total");
        assertThat(exchange("GET /blog/small" + headers)[0]).contains("connection: close", "content-length");
        assertThat(blog.metric("devlog_cache_hits_total")).isEqualTo(hits + 1);
        api.get("/api/posts", "Origin", "https://other.example").expect(403);
    }

    @Test
    void headersAreReadAsHttpHasThem() throws IOException {
        for (String path : List.of("/blog/small", "/blog/large")) {
            String start = "GET " + path + " HTTP/1.1\nHost: a\nConnection: close\n";
            assertThat(exchange(start + "If-None-Match: \"other\"\nIf-None-Match: "
                            + site.get(path).header("ETag"))[0])
                    .contains(" 304 ")
                    .doesNotContain("content-length");
            assertThat(exchange(start + "Accept-Encoding: GZIP")[0]).contains("content-encoding: gzip");
        }
        assertThat(exchange("GET / HTTP/1.1")[0]).contains(" 400 ");
        for (Http listener : List.of(site, api)) {
            listener.get("/" + "a".repeat(9_000)).expect(414);
            listener.get("/", "X-Long", "a".repeat(17_000)).expect(431);
        }
    }

    @Test
    void aFileThatFailsHalfwayEndsItsConnectionAndIsLogged() throws Exception {
        byte[] bytes = new byte[3 << 20];
        new Random(1).nextBytes(bytes);
        blog.file("in/a.mp4", bytes);
        blog.ok("publish", blog.file("in/halfway.md", "# Halfway\n\n[A video](a.mp4)"));
        try (Connection database =
                DriverManager.getConnection("jdbc:sqlite:" + blog.folder.resolve("data/devlog.db"))) {
            database.createStatement().execute("DELETE FROM devlog_image_pieces WHERE name LIKE '%/2'");
        }
        String[] answer = exchange("GET "
                + site.get("/blog/halfway").html().selectFirst(".prose a").attr("href") + " HTTP/1.1\nHost: a");
        assertThat(answer[0]).contains("content-length: " + bytes.length);
        assertThat(answer[1].length()).isLessThan(bytes.length);
        assertThat(blog.log()).contains("A download broke off");
    }

    @Test
    void slipsGetASuggestionAndAListFitsTheScreen() {
        blog.post("# " + "A long title 日本語 ".repeat(8));
        assertThat(blog.run("history", "smal").err()
                        + blog.run("preview", "lrage").err())
                .contains("Did you mean small?", "Did you mean large?");
        assertThat(blog.run("preview", "nothing-like-it").err()).doesNotContain("Did you mean");
        assertThat(blog.with("DEVLOG_TITEL", "x").run("doctor").out())
                .contains("DEVLOG_TITEL is not a setting. Did you mean DEVLOG_TITLE?");
        assertThat(blog.with("COLUMNS", 80).type("", true, "list").out().lines())
                .allMatch(line -> line.length() <= 80)
                .anyMatch(line -> line.endsWith("…"));
    }
}
