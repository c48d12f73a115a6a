package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.devlog.application.testing.Http;
import org.devlog.application.testing.Pictures;
import org.devlog.domain.Digest;
import org.junit.jupiter.api.Test;

/** The commands send the files that a post links to or plays, but never a secret. */
class AttachmentTest extends OnBothDatabases {
    private String address(String slug, String selector, String attribute) {
        return site.get("/blog/" + slug)
                .expect(200)
                .html()
                .selectFirst(".prose " + selector)
                .attr(attribute);
    }

    /** Checks that the range gives the bytes from {@code start} up to, but not including, {@code end}. */
    private void assertServesRange(String path, String range, byte[] file, int start, int end) {
        Http.Got part = site.get(path, "Range", "bytes=" + range).expect(206);
        assertThat(part.bytes()).isEqualTo(Arrays.copyOfRange(file, start, end));
        assertThat(part.header("Content-Range")).isEqualTo("bytes %d-%d/%d", start, end - 1, file.length);
        assertThat(part.header("Content-Length")).isEqualTo(String.valueOf(end - start));
    }

    @Test
    void aVideoIsServedInRangesWhileItsPostShowsAndComesBackInAnExport() throws IOException {
        byte[] video = new byte[(5 << 20) + 7];
        new Random(1).nextBytes(video);
        blog.file("talk/demo.mp4", video);
        blog.file("talk/p.png", Pictures.png(4, 4));
        blog.file("shared/my slides+1.pdf", "%PDF-1.4");
        blog.file(
                "talk/talk.md",
                "# Talk\n\n<video src=\"demo.mp4\" poster=\"p.png\"></video>\n\n[Slides](<../shared/my slides+1.pdf#page=2>)");
        Object[] publish = {"publish", blog.folder.resolve("talk/talk.md"), "--root", blog.folder};
        Blog.Ran first = blog.ok(publish);
        assertThat(first.out()).contains("attached talk/demo.mp4 (5 MiB)");
        assertThat(first.err()).isEmpty();
        assertThat(blog.ok(publish).out()).doesNotContain("attached");

        String path = address("talk", "video", "src");
        assertThat(site.get(path).expect(200).bytes()).isEqualTo(video);
        site.get(address("talk", "video", "poster")).expect(200);
        assertThat(address("talk", "a", "href")).endsWith("/my%20slides+1.pdf#page=2");
        assertThat(site.get(address("talk", "a", "href").split("#")[0])
                        .expect(200)
                        .header("Content-Type"))
                .isEqualTo("application/pdf");
        assertServesRange(path, "1048570-3145730", video, 1_048_570, 3_145_731);
        assertServesRange(path, "5242880-", video, 5 << 20, video.length);
        assertServesRange(path, "-3", video, video.length - 3, video.length);
        site.get(path, "Range", "bytes=99999999-").expect(416);
        assertThat(site.send("HEAD", path, "text/plain", new byte[0]).header("Content-Length"))
                .isEqualTo(String.valueOf(video.length));
        site.get(path.replace("demo.mp4", "demo.html")).expect(404);

        blog.ok("export", blog.folder.resolve("out"));
        assertThat(blog.folder.resolve("out/talk/demo.mp4")).hasBinaryContent(video);
        blog.ok("update", "talk", "--unpublish");
        site.get(path).expect(404);
        String preview = blog.ok("preview", "talk").out().strip().replace(site.base(), "");
        site.get(site.get(preview).html().selectFirst("video").attr("src"), "Range", "bytes=0-1")
                .expect(206);
        blog.ok("purge", "talk", "--yes");
        api.get("/api/images/" + Digest.of(video)).expect(404);
    }

    @Test
    void secretsAreNotSentAndAttachedHtmlCannotRun() throws IOException {
        Clone notes = Clone.of(blog, Clone.remote(blog, "notes"), "notes");
        List<String> secrets =
                List.of(".env", ".ssh/config", "deploy.txt", "store.p12", "local.log", "private/plan.pdf", "alias.txt");
        for (String name : secrets.subList(0, 6)) {
            notes.write(name, name.equals("deploy.txt") ? "-----BEGIN OPENSSH " + "PRIVATE KEY-----" : name);
        }
        Files.createSymbolicLink(notes.root.resolve("alias.txt"), Path.of(".env"));
        Files.createSymbolicLink(notes.root.resolve("linked"), Path.of("private"));
        notes.write(".gitignore", "*.log")
                .write("page.html", "<script>alert(1)</script>")
                .write("Makefile", "");
        notes.write(
                "links.md",
                "# Links\n\n[p](page.html) [m](Makefile)\n\n"
                        + secrets.stream().map(name -> "[a](" + name + ")").collect(Collectors.joining("\n")));

        Blog.Ran ran = notes.sync().expect(0);
        assertThat(ran.err().lines().filter(line -> line.contains("so it was held back")))
                .hasSameSizeAs(secrets);
        assertThat(ran.err())
                .contains("private key", "ignored by Git", "dot-file", "linked: This is a link to a folder");
        assertThat(site.get("/blog/links").html().select("a[href^=/files/]").eachAttr("href"))
                .hasSize(2)
                .allSatisfy(path -> {
                    Http.Got file = site.get(path).expect(200);
                    assertThat(file.header("Content-Type")).startsWith("text/plain");
                    assertThat(file.header("Content-Security-Policy")).contains("sandbox");
                    assertThat(file.header("X-Content-Type-Options")).isEqualTo("nosniff");
                });
    }

    @Test
    void wrongPartsAreRefusedAndCannotChangeAStoredFile() {
        String file = "/api/files/" + Digest.of("right");
        api.send("PUT", file + "/0", "application/octet-stream", "wrong".getBytes(UTF_8))
                .expect(204);
        api.json("POST", file, "{'bytes':5}").expect(422);
        api.send("PUT", file + "/0", "application/octet-stream", "right".getBytes(UTF_8))
                .expect(204);
        api.json("POST", file, "{'bytes':5}").expect(204);
        api.send("PUT", file + "/0", "application/octet-stream", "wrong".getBytes(UTF_8));
        assertThat(api.get("/api/images/" + Digest.of("right")).text()).isEqualTo("right");
    }
}
