package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import org.devlog.bootstrap.server.ServerMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server that {@code watch} starts behind its own port. */
class PreviewServerTest {
    @Test
    void itAnswersNoOtherHostAndNoOtherOrigin(@TempDir Path folder) throws IOException {
        try (Blog blog = new Blog(folder).start(ServerMode.WATCH);
                Socket socket = new Socket("localhost", blog.port)) {
            blog.post("---\ntitle: Unfinished\ndraft: true\n---\nText").expect(201);
            assertThat(blog.site.get("/api/posts").expect(200).text()).contains("Unfinished");
            blog.site.get("/api/posts", "Origin", "https://other.example").expect(403);
            socket.getOutputStream()
                    .write("GET /api/posts HTTP/1.1\r\nHost: other.example\r\nConnection: close\r\n\r\n"
                            .getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 403")
                    .doesNotContain("Unfinished");
        }
    }
}
