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
import org.junit.jupiter.api.Test;

/** Requests as proxies and odd clients send them. */
class ProxiedTest extends SharedBlog {
    /** A response as it was sent, with its head in lower case. */
    private record Raw(String head, String body) {}

    /** Sends a request's head. The server must close the connection after its response. */
    private Raw exchange(String request) throws IOException {
        try (Socket socket = new Socket("localhost", blog.port)) {
            socket.setSoTimeout(20_000);
            socket.getOutputStream().write((request.replace("\n", "\r\n") + "\r\n\r\n").getBytes(ISO_8859_1));
            String[] parts = new String(socket.getInputStream().readAllBytes(), ISO_8859_1).split("\r\n\r\n", 2);
            return new Raw(parts[0].toLowerCase(Locale.ROOT), parts[1]);
        }
    }

    @Test
    void onlyThePublicListenerAcceptsAnotherOrigin() throws IOException {
        blog.post("# Large\n\n" + "Words. ".repeat(30_000));
        Raw response = exchange(
                "GET /blog/large HTTP/1.0\nHost: 127.0.0.1:4000\nOrigin: https://blog.example\nConnection: close");
        assertThat(response.head())
                .contains(" 200 ", "content-length: " + response.body().length());
        api.get("/api/posts", "Origin", "https://other.example").expect(403);
    }

    @Test
    void aRequestWithNoHostOrTooLongIsRefused() throws IOException {
        assertThat(exchange("GET / HTTP/1.1").head()).contains(" 400 ");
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
        String video = site.get("/blog/halfway").html().selectFirst(".prose a").attr("href");
        Raw response = exchange("GET " + video + " HTTP/1.1\nHost: a");
        assertThat(response.head()).contains("content-length: " + bytes.length);
        assertThat(response.body().length()).isLessThan(bytes.length);
        assertThat(blog.log()).contains("A download broke off");
    }
}
