package org.devlog.adapter.web.https;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.https.WireClient.Protocol;
import org.devlog.adapter.web.https.WireClient.Response;
import org.devlog.domain.Digest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a reader gets must not depend on whether it comes by the plain port, by HTTPS or by HTTP/2. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EveryProtocolTest {
    private static final Duration IDLE = Duration.ofMillis(1_500);

    /** Larger than the buffers that a kernel gives a socket. */
    private static final int FILE_BYTES = 6 << 20;

    private final byte[] file = new byte[FILE_BYTES];
    private GuardedBlog plain;
    private GuardedBlog secure;
    private String filePath;
    private String etag;

    @BeforeAll
    void start() throws Exception {
        new Random(1).nextBytes(file);
        etag = '"' + Digest.of(file) + '"';
        plain = new GuardedBlog(false, IDLE);
        secure = new GuardedBlog(true, IDLE);
        for (GuardedBlog server : List.of(plain, secure)) {
            filePath = server.attach(file);
            server.blog.post("# Small\n\n" + "Words. ".repeat(10_000));
            server.blog.post("# Large\n\n" + "Words. ".repeat(30_000));
        }
        // The first handshake loads many classes, which on a busy machine takes longer than a connection may be idle.
        await().atMost(Duration.ofMinutes(1)).ignoreExceptions().untilAsserted(() -> {
            try (WireClient client = connect(Protocol.HTTP_2)) {
                assertThat(client.get("/").status()).isEqualTo(200);
            }
        });
    }

    @AfterAll
    void stop() {
        plain.close();
        secure.close();
    }

    private GuardedBlog serverOf(Protocol protocol) {
        return protocol == Protocol.PLAIN ? plain : secure;
    }

    private WireClient connect(Protocol protocol) throws IOException {
        return WireClient.connect(protocol, serverOf(protocol));
    }

    private void assertIsPart(byte[] got, int from, int to) {
        assertThat(Arrays.equals(got, 0, got.length, file, from, to))
                .as("bytes %d to %d of the file", from, to)
                .isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void aSlowReaderGetsTheWholeFile(Protocol protocol) throws Exception {
        int step = 16 << 10;
        int slowBytes = 48 * step;
        try (WireClient client = connect(protocol)) {
            assertThat(client.begin(filePath).status()).isEqualTo(200);
            for (int from = 0; from < slowBytes; from += step) {
                assertIsPart(client.readBody(step), from, from + step);
                Thread.sleep(IDLE.toMillis() / 30);
            }
            assertIsPart(client.readBody(FILE_BYTES - slowBytes), slowBytes, FILE_BYTES);
        }
    }

    /** One client asks for a file. The others ask for a cached page, and for its 304, for as long as they can. */
    @ParameterizedTest
    @EnumSource
    void aClientThatNeverReadsIsSentLittleAndThenClosed(Protocol protocol) throws Exception {
        String pageEtag;
        try (WireClient client = connect(protocol)) {
            pageEtag = client.get("/blog/small").headers().get("etag");
        }
        try (WireClient downloading = connect(protocol);
                WireClient asking = connect(protocol);
                WireClient revalidating = connect(protocol)) {
            downloading.out.write(downloading.request(filePath));
            keepAsking(asking, "/blog/small");
            keepAsking(revalidating, "/blog/small", "If-None-Match", pageEtag);
            for (WireClient client : List.of(downloading, asking, revalidating)) {
                GuardedBlog.Traffic traffic = serverOf(protocol).trafficOf(client);
                assertThat(traffic.connection().closeFuture().await(1, TimeUnit.MINUTES))
                        .isTrue();
                assertThat(traffic.bytesWritten()).hasValueBetween(1, 3_000_000);
                // HTTP/1.1 stops reading. HTTP/2 reads on, but refuses or drops each request beyond its streams.
                if (protocol != Protocol.HTTP_2) {
                    assertThat(traffic.bytesRead()).hasValueBetween(1, 1_000_000);
                }
            }
        }
    }

    private static void keepAsking(WireClient client, String path, String... headers) {
        new Thread(() -> {
                    try {
                        for (int batch = 0; batch < 16_000; batch++) {
                            ByteArrayOutputStream requests = new ByteArrayOutputStream();
                            for (int i = 0; i < 50; i++) {
                                requests.write(client.request(path, headers));
                            }
                            requests.writeTo(client.out);
                        }
                    } catch (IOException closed) {
                        // The server has closed the connection, as it should.
                    }
                })
                .start();
    }

    @ParameterizedTest
    @EnumSource
    void aDownloadResumesOnlyIfItIsOfTheSameFile(Protocol protocol) throws IOException {
        try (WireClient client = connect(protocol)) {
            Response start = client.get(filePath, "Range", "bytes=0-9");
            assertThat(start.status()).isEqualTo(206);
            assertThat(start.headers())
                    .containsEntry("etag", etag)
                    .containsEntry("content-range", "bytes 0-9/" + FILE_BYTES)
                    .containsEntry("cache-control", Answer.CACHE_FOREVER);
            assertIsPart(start.body(), 0, 10);
            for (String condition : List.of("If-Range", "If-Match")) {
                assertIsPart(
                        client.get(filePath, "Range", "bytes=1048570-1048589", condition, etag)
                                .body(),
                        1_048_570,
                        1_048_590);
            }
        }
        for (String other : List.of("\"other\"", "W/" + etag, "Sat, 01 Jan 2000 00:00:00 GMT")) {
            try (WireClient client = connect(protocol)) {
                WireClient.Head whole = client.begin(filePath, "Range", "bytes=10-", "If-Range", other);
                assertThat(whole.status()).isEqualTo(200);
                assertThat(whole.headers()).containsEntry("content-length", String.valueOf(FILE_BYTES));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void noCacheMayStoreARefusal(Protocol protocol) throws IOException {
        try (WireClient client = connect(protocol)) {
            Response pastTheEnd = client.get(filePath, "Range", "bytes=" + FILE_BYTES + "-");
            assertThat(pastTheEnd.status()).isEqualTo(416);
            assertThat(pastTheEnd.headers())
                    .containsEntry("content-range", "bytes */" + FILE_BYTES)
                    .containsEntry("cache-control", "no-store");
            Response otherFile = client.get(filePath, "If-Match", "\"other\"");
            assertThat(otherFile.status()).isEqualTo(412);
            assertThat(otherFile.headers()).containsEntry("cache-control", "no-store");
        }
    }

    @ParameterizedTest
    @EnumSource
    void whatTheClientHasAlreadyIsA304(Protocol protocol) throws IOException {
        try (WireClient client = connect(protocol)) {
            for (String path : List.of("/blog/small", "/blog/large", filePath)) {
                String known = client.get(path, "Range", "bytes=0-0").headers().get("etag");
                Response again = client.get(path, "If-None-Match", "\"other\", " + known, "Range", "bytes=0-0");
                assertThat(again.status()).isEqualTo(304);
                assertThat(again.headers())
                        .containsEntry("etag", known)
                        .containsKeys("cache-control", "date")
                        .doesNotContainKeys("content-length", "content-type", "content-range");
            }
        }
    }

    /** One download has just begun. The server has written all of the other one, though not all of it has left. */
    @ParameterizedTest
    @EnumSource
    void aShutdownLetsAnswersFinishAndClosesIdleConnections(Protocol protocol) throws Exception {
        try (GuardedBlog server = new GuardedBlog(protocol != Protocol.PLAIN, Duration.ofMinutes(5))) {
            server.attach(file);
            CompletableFuture<?> stopped;
            try (WireClient begun = WireClient.connect(protocol, server);
                    WireClient ending = WireClient.connect(protocol, server);
                    WireClient idle = WireClient.connect(protocol, server)) {
                int mostBytes = FILE_BYTES - (72 << 10);
                idle.get("/");
                begun.begin(filePath);
                ending.begin(filePath);
                ending.readBody(mostBytes);

                stopped = server.blog.server().shutdownGracefully().toCompletableFuture();
                idle.readToEnd();
                assertIsPart(ending.readBody(FILE_BYTES - mostBytes), mostBytes, FILE_BYTES);
                ending.readToEnd();
                assertThat(stopped).isNotDone();
                assertIsPart(begun.readBody(FILE_BYTES), 0, FILE_BYTES);
                begun.readToEnd();
            }
            assertThat(stopped).succeedsWithin(Duration.ofMinutes(1));
        }
    }

    @Test
    void pingsKeepNoConnectionOpen() throws Exception {
        try (Http2Client client = (Http2Client) connect(Protocol.HTTP_2)) {
            assertThatThrownBy(() -> {
                        for (int ping = 0; ping < 600; ping++) {
                            client.ping();
                            Thread.sleep(IDLE.toMillis() / 15);
                        }
                    })
                    .isInstanceOf(IOException.class);
        }
    }
}
