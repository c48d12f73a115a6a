package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.devlog.apimodel.Json;
import org.devlog.application.testing.Http;
import org.devlog.domain.image.Attachment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests each limit just below and just above, on a server with the heap that the launcher gives it. */
class LimitsIT extends SharedBlog {
    private static final int FOUR_MIB = 4 << 20;

    /**
     * The heap keeps the launcher's maximum, but starts at that size. The server would otherwise spend most of these
     * tests in full collections, which grow and shrink the heap in small steps.
     */
    @Override
    void startServer() throws IOException {
        blog.with("DEVLOG_JAVA_OPTS", "-Xms448m").launchServer();
    }

    private Http.Got create(String field, Object value) {
        Map<String, Object> fields = new HashMap<>(Map.of("title", "Limit", "content", "x", "published", true));
        fields.put(field, value);
        return api.send("POST", "/api/posts", "application/json", Json.bytes(fields));
    }

    private static String prose(int bytes) {
        String line =
                "A line of a long post with `code`, a [link](https://example.com) and some ordinary words in it.\n\n";
        return line.repeat(bytes / line.length() + 1).substring(0, bytes);
    }

    static Stream<Arguments> limits() {
        return Stream.of(
                Arguments.of("title", 300, 422, "300", (IntFunction<String>) "é"::repeat),
                Arguments.of("slug", 200, 422, "200", (IntFunction<String>) "a"::repeat),
                Arguments.of("tags", 50, 422, "50", (IntFunction<String>) count ->
                        IntStream.range(0, count).mapToObj(i -> "t" + i).collect(Collectors.joining(","))),
                Arguments.of(
                        "content", 100, 422, "100 levels", (IntFunction<String>) depth -> ">".repeat(depth) + " deep"),
                Arguments.of("content", FOUR_MIB, 413, "4 MiB", (IntFunction<String>) LimitsIT::prose));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("limits")
    void aValueAtTheLimitIsShownAndOneOverItIsRefused(
            String field, int limit, int status, String limitInMessage, IntFunction<String> value) {
        site.get("/blog/" + create(field, value.apply(limit)).expect(201).at("/data/slug"))
                .expect(200);
        String total = api.get("/api/posts").at("/total");
        assertThat(create(field, value.apply(limit + 1)).expect(status).at("/errors/" + field + "/0"))
                .contains(limitInMessage);
        assertThat(api.get("/api/posts").at("/total")).isEqualTo(total);
    }

    @Test
    void searchTextHasAtMost200Characters() {
        site.get("/api/posts?search=" + "%E6%95%B0".repeat(200)).expect(200);
        assertThat(site.get("/api/posts?search=" + "a".repeat(201)).expect(422).text())
                .contains("200");
    }

    @Test
    void aRequestBodyHasAtMost32MiB() {
        byte[] body = ("{\"title\":\"Padded\",\"content\":\"x\"}" + " ".repeat(32 << 20)).getBytes(UTF_8);
        api.send("POST", "/api/posts", "application/json", Arrays.copyOf(body, 32 << 20))
                .expect(201);
        byte[] over = Arrays.copyOf(body, (32 << 20) + 1);
        assertThat(api.send("POST", "/api/posts", "application/json", over)
                        .expect(413)
                        .text())
                .contains("32 MiB");
        assertThat(api.send(
                                "POST",
                                "/api/posts",
                                HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(over)),
                                "Content-Type",
                                "application/json")
                        .expect(413)
                        .text())
                .contains("32 MiB");
    }

    @Test
    void theLargestAttachmentIsStoredAndStreamedToSeveralReadersAtOnce() throws IOException {
        byte[] bytes = new byte[Attachment.LIMIT_BYTES];
        new Random(6).nextBytes(bytes);
        blog.file("big/big.zip", bytes);
        blog.ok("publish", blog.file("big/big.md", "# Big\n\n[All of it](big.zip)"));
        String path = site.get("/blog/big").html().selectFirst(".prose a").attr("href");
        assertThat(IntStream.range(0, 3)
                        .parallel()
                        .mapToObj(reader ->
                                Arrays.equals(site.get(path).expect(200).bytes(), bytes)))
                .containsOnly(true);

        Files.write(blog.folder.resolve("big/big.zip"), new byte[1], StandardOpenOption.APPEND);
        assertThat(blog.ok("publish", blog.folder.resolve("big/big.md")).err()).contains("limit of 100 MiB");
    }

    @Test
    void anImageHasAtMost20MiBAndIsScaledUpTo50Megapixels() throws IOException {
        String slug = create("title", "Photos").at("/data/slug");
        BufferedImage noise = new BufferedImage(6000, 4000, BufferedImage.TYPE_3BYTE_BGR);
        new Random(5).nextBytes(((DataBufferByte) noise.getRaster().getDataBuffer()).getData());
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        ImageIO.write(noise, "jpeg", jpeg);
        byte[] photo = Arrays.copyOf(jpeg.toByteArray(), 20 << 20);
        assertThat(Arrays.equals(
                        site.get(api.upload(slug, "a.jpg", photo).expect(201).at("/url"))
                                .expect(200)
                                .bytes(),
                        photo))
                .isTrue();
        assertThat(api.upload(slug, "a.jpg", Arrays.copyOf(photo, photo.length + 1))
                        .expect(413)
                        .text())
                .contains("20 MiB");
        site.get(api.upload(slug, "b.png", blackPng(10_000, 5_000)).expect(201).at("/url") + "/thumb")
                .expect(200);
        byte[] larger = blackPng(10_000, 5_001);
        assertThat(site.get(api.upload(slug, "c.png", larger).expect(201).at("/url") + "/thumb")
                        .bytes())
                .isEqualTo(larger);
    }

    /** Makes a PNG with 8 bits of grey for each pixel. ImageIO needs many seconds to write one of 50 megapixels. */
    private static byte[] blackPng(int width, int height) throws IOException {
        ByteArrayOutputStream pixels = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(pixels)) {
            // Each row starts with one byte that names its filter. Zero means none.
            deflater.write(new byte[(1 + width) * height]);
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.write(HexFormat.of().parseHex("89504e470d0a1a0a"));
        png.write(pngChunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) 8)
                        .array()));
        png.write(pngChunk("IDAT", pixels.toByteArray()));
        png.write(pngChunk("IEND", new byte[0]));
        return png.toByteArray();
    }

    private static byte[] pngChunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(type.getBytes(UTF_8))
                .put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, 4 + data.length);
        return chunk.putInt((int) checksum.getValue()).array();
    }

    static Stream<String> pathological() {
        return Stream.of(
                "[".repeat(50_000),
                "[a](".repeat(30_000),
                "*a **b ".repeat(20_000),
                "# Same\n".repeat(30_000),
                "<div>".repeat(50_000),
                "<a <b ".repeat(30_000),
                "`a``b".repeat(30_000),
                "[^a]\n\n[^a]: [^a]",
                "a@b.c ".repeat(100_000),
                "*a* ".repeat(199_000),
                "\\a".repeat(390_000),
                "- a\n".repeat(130_000),
                ">".repeat(100) + "a\n".repeat(390_000),
                "www.a.bc ".repeat(390_000));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("pathological")
    void pathologicalMarkdownThatIsAcceptedCanBeShown(String markdown) {
        Http.Got sent = blog.post("---\ntitle: Odd\n---\n" + markdown).expect(201);
        site.get("/blog/" + sent.at("/data/slug"), "Accept-Encoding", "gzip").expect(200);
        site.get("/feed.xml", "Accept-Encoding", "gzip").expect(200);
        api.json("DELETE", sent.header("Location"), "");
    }

    static Stream<String> pastALimit() {
        return Stream.of(
                "- ".repeat(20_000) + "x",
                "|a".repeat(2_000) + "|\n" + "|-".repeat(2_000) + "|\n" + "x\n".repeat(2_000),
                "[r]: /" + "x".repeat(50_000) + "\n\n" + "[r] ".repeat(20_000),
                "![".repeat(30_000) + "](x)".repeat(30_000),
                "&".repeat(FOUR_MIB - 20),
                "]".repeat(FOUR_MIB - 20),
                "# a\n".repeat(390_000),
                "- - - - - - - - - a\n".repeat(200_000));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("pastALimit")
    void markdownThatIsRefusedNamesTheLimit(String markdown) {
        assertThat(blog.post("---\ntitle: Odd\n---\n" + markdown).at("/detail")).contains("limit");
    }

    @Test
    void deepJsonAndAliasBombsAreRefused() {
        assertThat(api.json("POST", "/api/posts", "{'a':".repeat(100_000))
                        .expect(400)
                        .text())
                .contains("limit");
        assertThat(api.json("POST", "/api/posts", "{'chunks':[" + "[],".repeat(3_000_000) + "[]]}")
                        .expect(400)
                        .text())
                .contains("limit");
        String bomb = IntStream.range(1, 30)
                .mapToObj(i -> "a%d: &a%1$d [*a%d, *a%2$d, *a%2$d]\n".formatted(i, i - 1))
                .collect(Collectors.joining());
        assertThat(blog.post("---\ntitle: Bomb\na0: &a0 x\n" + bomb + "---\n")
                        .expect(400)
                        .text())
                .contains("limit");
    }
}
