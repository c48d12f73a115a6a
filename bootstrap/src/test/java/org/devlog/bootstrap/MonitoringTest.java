package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;
import org.devlog.application.testing.FreePorts;
import org.devlog.application.testing.Services;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Services.SLOW)
class MonitoringTest {
    @TempDir
    Path folder;

    @Test
    void metricsLogsAndTracesReportRequestsAndRevealNoSecret() throws IOException {
        StringBuffer received = new StringBuffer();
        HttpServer collector = startTraceCollector(received);
        String secret = UUID.randomUUID().toString();
        try (Blog blog = new Blog(folder)
                .with(
                        "OTEL_EXPORTER_OTLP_ENDPOINT",
                        "http://127.0.0.1:" + collector.getAddress().getPort())
                .with("OTEL_EXPORTER_OTLP_HEADERS", "x-key=open%20sesame")
                .with("OTEL_SERVICE_NAME", "my-own-name")
                .with("DEVLOG_LOG_FORMAT", "json")
                .with("DEVLOG_LOG_LEVEL", "debug")
                .with("SECRET_KEY_BASE", secret)
                .start()) {
            String id = blog.post("# Watched").header("X-Request-Id");
            String preview = blog.previewPath("watched");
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
                    .contains(
                            "open sesame",
                            "POST /api/posts",
                            "GET /preview/{token}",
                            "my-own-name",
                            "url.scheme",
                            "/blog/watched",
                            "/preview/REDACTED",
                            "a".repeat(16),
                            id));
            assertThat(blog.log().lines())
                    .allSatisfy(
                            line -> assertThat(new ObjectMapper().readTree(line).has("level"))
                                    .isTrue())
                    .anyMatch(line -> line.contains("by client") && line.contains("\"request_id\":\"" + id));
            assertThat(blog.log() + received + blog.ok("doctor").out())
                    .doesNotContain(secret, preview)
                    .contains("(set, hidden)");
            assertThat(blog.run("serve").expect(1).err())
                    .contains("change PORT")
                    .hasLineCount(1);
        } finally {
            collector.stop(0);
        }
    }

    private static HttpServer startTraceCollector(StringBuffer received) throws IOException {
        HttpServer collector =
                HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), FreePorts.free()), 0);
        collector.createContext("/v1/traces", exchange -> {
            received.append(exchange.getRequestHeaders().get("X-Key"))
                    .append(new String(exchange.getRequestBody().readAllBytes(), ISO_8859_1));
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        collector.start();
        return collector;
    }
}
