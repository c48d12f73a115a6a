package org.devlog.application.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.devlog.domain.Text;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A client of one listener. */
public record Http(HttpClient client, String base) {
    public static Http of(String base, SSLContext tls) {
        HttpClient.Builder builder = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1);
        return new Http((tls == null ? builder : builder.sslContext(tls)).build(), base);
    }

    /** An answer. */
    public record Got(int status, HttpHeaders headers, byte[] bytes) {
        public String text() {
            return new String(bytes, UTF_8);
        }

        public String header(String name) {
            return headers.firstValue(name).orElse(null);
        }

        public JsonNode json() {
            try {
                return new ObjectMapper().readTree(bytes);
            } catch (IOException e) {
                throw new AssertionError(text(), e);
            }
        }

        public String at(String pointer) {
            return json().at(pointer).asText();
        }

        public Document html() {
            return Jsoup.parse(text());
        }

        public Got expect(int wanted) {
            assertThat(status).as(() -> Text.shorten(text(), 500)).isEqualTo(wanted);
            return this;
        }
    }

    public Got get(String path, String... headers) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    /** Single quotes stand for double ones. */
    public Got json(String method, String path, String body, String... headers) {
        return send(method, path, "application/json", body.replace('\'', '"').getBytes(UTF_8), headers);
    }

    public Got send(String method, String path, String type, byte[] body, String... headers) {
        return send(
                method,
                path,
                HttpRequest.BodyPublishers.ofByteArray(body),
                Stream.concat(Stream.of("Content-Type", type), Stream.of(headers))
                        .toArray(String[]::new));
    }

    public Got send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + path))
                .timeout(Duration.ofSeconds(90))
                .method(method, body);
        try {
            HttpResponse<byte[]> response = client.send(
                    (headers.length == 0 ? request : request.headers(headers)).build(),
                    HttpResponse.BodyHandlers.ofByteArray());
            return new Got(response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public Got upload(String post, String filename, byte[] image) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes(("--edge\r\nContent-Disposition: form-data; name=\"image\"; filename=\"" + filename
                        + "\"\r\nContent-Type: application/octet-stream\r\n\r\n")
                .getBytes(UTF_8));
        body.writeBytes(image);
        body.writeBytes("\r\n--edge\r\nContent-Disposition: form-data; name=\"alt_text\"\r\n\r\nA café\r\n--edge--\r\n"
                .getBytes(UTF_8));
        return send("POST", "/api/posts/" + post + "/images", "multipart/form-data; boundary=edge", body.toByteArray());
    }
}
