package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.adapter.persistence.Sqld;
import org.devlog.application.testing.FreePorts;
import org.devlog.application.testing.Pictures;
import org.devlog.application.testing.Services;
import org.devlog.domain.Failure;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What readers get while a remote database is unavailable. The rules of the copy itself are in CopiedStorageTest. */
@Tag(Services.TAG)
class OutageTest {
    /** {@code <loc>http://localhost:8080/blog/hello}. The group is the path. */
    private static final Pattern SITEMAP_ENTRY = Pattern.compile("<loc>http://[^/]+([^<]*)");

    @TempDir
    Path folder;

    private Sqld sqld;
    private Blog blog;

    @BeforeEach
    void start() throws IOException {
        sqld = Sqld.primary(folder.resolve("sqld"));
        blog = instance("blog").start();
    }

    @AfterEach
    void stop() throws IOException {
        blog.close();
        sqld.close();
    }

    @Test
    void everyPublishedPageSurvivesAnOutageAndARestartInIt() throws IOException {
        blog.ok("sync", Blog.EXAMPLES);

        String image = blog.api
                .upload("retries", "a.png", Pictures.png(900, 20))
                .expect(201)
                .at("/url");
        blog.post("---\ntitle: Soon\ndate: " + Instant.now().plus(Duration.ofHours(1)) + "\n---\nDue in an hour")
                .expect(201);
        blog.post("# Withdrawn\n\nRegretted").expect(201);
        assertThat(blog.site.get("/feed.xml").text()).contains("Regretted");
        await().until(() ->
                filesOfCopy(blog).stream().filter(text -> text.contains("PNG")).count() >= 3);
        blog.ok("delete", "withdrawn");

        List<String> paths = Stream.concat(
                        SITEMAP_ENTRY
                                .matcher(blog.site.get("/sitemap.xml").text())
                                .results()
                                .map(found -> found.group(1)),
                        Stream.of(
                                "/feed.xml",
                                "/atom.xml",
                                "/archive",
                                "/api/posts?include_content=true",
                                image,
                                image + "/thumb"))
                .toList();
        sqld.kill();
        await().until(() -> blog.site.get("/health/ready").status() == 503);
        List<String> duringOutage = texts(paths);
        assertThat(duringOutage).hasSizeGreaterThan(12).noneMatch(text -> text.contains("Regretted"));
        assertThat(duringOutage.get(0)).contains("<title>Write-Ahead");

        blog.close();
        blog.start();
        assertThat(texts(paths)).isEqualTo(duringOutage);
        Stream.of("/blog/withdrawn", "/blog/soon", "/posts?search=queue", "/health/ready")
                .forEach(path -> blog.site.get(path).expect(503));
        blog.post("# Refused").expect(503);
        blog.advance(Duration.ofHours(2));
        assertThat(blog.site.get("/blog/soon").expect(200).text()).contains("Due in an hour");

        sqld.start();
        await().until(() -> blog.site.get("/health/ready").status() == 200);
        blog.api.send("DELETE", "/api/posts/soon", "text/plain", new byte[0]).expect(204);
        blog.advance(Duration.ofHours(-2));
        blog.post("# Passing").expect(201);
        blog.ok("delete", "passing");
        assertThat(texts(paths)).isEqualTo(duringOutage);

        blog.close();
        blog.with("DEVLOG_COPY", "off").start();
        assertThat(copyOf(blog)).doesNotExist();
    }

    @Test
    void anotherInstancesPurgeAndRevocationReachTheCopy() throws IOException {
        try (Blog other = instance("other")) {
            for (String file : List.of("ca.pem", "server.pem", "client-cert.pem", "client-key.pem")) {
                other.file("certs/" + file, Files.readAllBytes(blog.folder.resolve("certs/" + file)));
            }
            other.start();
            blog.post("# Kept\n\nHarmless").expect(201);
            blog.post("---\ntitle: Draft\ndraft: true\n---\n" + "Opening words. ".repeat(50) + "unfinished")
                    .expect(201);
            blog.post("# Leak\n\nhunter2").expect(201);
            await().until(() -> filesOfCopy(other).stream()
                            .filter(text -> text.contains("hunter2"))
                            .count()
                    == 2);

            blog.ok("purge", "leak", "--yes");
            assertThat(filesOfCopy(blog)).noneMatch(text -> text.contains("hunter2") || text.contains("unfinished"));
            await().until(() -> filesOfCopy(other).stream().noneMatch(text -> text.contains("hunter2")));
            blog.ok("certs", "revoke", "client");
            await().until(() -> other.api.get("/api/posts").status() == 403);

            sqld.kill();
            other.close();
            other.start().site.get("/blog/kept").expect(200);
            other.api.get("/api/posts").expect(403);

            other.close();
            other.with("LIBSQL_URI", "http://127.0.0.1:" + FreePorts.free());
            assertThatThrownBy(other::start)
                    .as("a start with another database")
                    .hasCauseInstanceOf(Failure.Unavailable.class);
        }
    }

    private Blog instance(String name) throws IOException {
        return new Blog(folder.resolve(name)).with("LIBSQL_URI", sqld.uri());
    }

    private List<String> texts(List<String> paths) {
        return paths.stream()
                .map(path -> blog.site.get(path).expect(200).text())
                .toList();
    }

    private static Path copyOf(Blog instance) {
        return instance.folder.resolve("data/outage-copy");
    }

    /** Reads every file of the copy. It starts again if a file is deleted meanwhile. */
    private static List<String> filesOfCopy(Blog instance) {
        try (Stream<Path> files = Files.exists(copyOf(instance)) ? Files.walk(copyOf(instance)) : Stream.empty()) {
            List<String> texts = new ArrayList<>();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                texts.add(Files.readString(file, ISO_8859_1));
            }
            return texts;
        } catch (IOException | UncheckedIOException gone) {
            return filesOfCopy(instance);
        }
    }
}
