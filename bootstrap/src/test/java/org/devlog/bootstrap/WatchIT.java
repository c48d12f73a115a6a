package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import org.devlog.application.testing.FreePorts;
import org.devlog.application.testing.Pictures;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** {@code watch} in a process of its own, with a browser open beside it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WatchIT {
    private static final String LONG = "\n\nA paragraph.".repeat(200);

    private Blog blog;
    private Process watch;
    private Chromium chromium;
    private Page page;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        blog = new Blog(folder)
                .with("LIBSQL_URI", "http://127.0.0.1:" + FreePorts.free())
                .with("DEVLOG_JAVA_OPTS", "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
        blog.file("in/long.md", "# Long" + LONG);
        blog.file("in/draft.md", "---\ntitle: Unfinished\nslug: unfinished\ndraft: true\n---\n");
        blog.file("in/later.md", "---\ntitle: Later\ndate: 2999-01-01\n---\n");
        watch = blog.command("watch", "in", "--port", String.valueOf(blog.port))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        chromium = new Chromium();
        await().atMost(Duration.ofMinutes(2)).until(() -> blog.log().contains("Watching") || !watch.isAlive());
        assertThat(blog.log()).contains("Watching 3 files");
    }

    @BeforeEach
    void openAPage() {
        page = chromium.open(Chromium.desktop(), blog.site.base());
    }

    /** Closing only the page can hang if the page is reloading just then. */
    @AfterEach
    void closeIt() {
        page.context().close();
    }

    @AfterAll
    void leavesNothingBehind() throws IOException {
        chromium.close();
        watch.destroy();
        watch.onExit().join();
        assertThat(blog.log()).doesNotContain("\tat ");
        assertThat(blog.folder.resolve("tmp")).isEmptyDirectory();
        assertThat(blog.folder.toFile().list()).containsExactlyInAnyOrder("in", "log", "tmp");
    }

    @Test
    void draftsAndScheduledPostsAreMarked() {
        page.navigate("/archive");
        assertThat(page.locator(".year li:has(.badge)").allTextContents().toString())
                .containsPattern("(?s)Later\\s*Scheduled.*Unfinished\\s*Draft");
        page.navigate("/blog/unfinished");
        assertThat(page.textContent("article .badge")).isEqualTo("Draft");
        assertThat(page.content()).doesNotContain("/images/card/");
        Chromium.assertAccessibleAndNoWiderThanTheScreen(page);
    }

    @Test
    void aSaveByRenamingShowsAtTheSamePlaceAndABrokenOneNamesItsLine() throws IOException {
        page.navigate("/blog/long");
        page.evaluate("scrollTo({top: 2000, behavior: 'instant'})");
        Files.move(
                blog.file("in/.long.md.tmp", "# Long" + LONG + " Saved."),
                blog.folder.resolve("in/long.md"),
                StandardCopyOption.ATOMIC_MOVE);
        page.waitForSelector("text=Saved.");
        assertThat(page.evaluate("scrollY")).isEqualTo(2000);

        blog.file("in/long.md", "---\ntitle: Long\ndate: <b>soon</b>\n---\n");
        page.waitForSelector("#Watch .error:has-text('long.md:3')");
        blog.file("in/long.md", "# Long" + LONG + " Mended with $x^2$.");
        page.waitForSelector(".katex");
        page.waitForFunction("() => scrollY === 2000 && document.getElementById('Watch').hidden");

        blog.file("in/long.md", "# Long" + LONG + " Mended with $x^2$ and [a link](nowhere.md).");
        await().until(() -> blog.log().contains("warning: long.md:401: The link nowhere.md leads to no post."));
    }

    @Test
    void followsNewRenamedAndDeletedFilesImagesAndTheStylesheet() throws IOException {
        page.navigate("/");
        blog.file("in/deep/down/a.png", Pictures.png(20, 10));
        Path file = blog.file("in/deep/down/fresh.md", "# Fresh\n\n![A picture](a.png)");
        page.click("a:text('Fresh')");
        page.waitForFunction("() => document.querySelector('.prose img')?.naturalWidth === 20");
        blog.file("in/deep/down/a.png", Pictures.png(30, 10));
        page.waitForFunction("() => document.querySelector('.prose img')?.naturalWidth === 30");
        blog.file("in/.site/style.css", "h1 { color: rgb(1, 2, 3) }");
        page.waitForFunction(
                "() => document.querySelector('h1') && getComputedStyle(document.querySelector('h1')).color === 'rgb(1, 2, 3)'");

        file = Files.move(file, file.resolveSibling("moved.md"));
        page.waitForURL("**/blog/moved");
        Files.writeString(file, "# Fresh\n\n![A picture](a.png) Moved.");
        page.waitForSelector("text=Moved.");
        Files.delete(file);
        await().until(() -> !blog.site.get("/").text().contains("Fresh"));
    }

    @Test
    void aPageOfAnotherOriginCannotReadTheDrafts() {
        String path = "/api/posts?include_content=true";
        assertThat(blog.site.get(path).expect(200).headers().map()).doesNotContainKey("access-control-allow-origin");
        blog.site.get(path, "Origin", "http://localhost:1").expect(403);
    }

    @Test
    void answersOnlyAsLocalhostAndSaysWhenItsPortIsTaken() throws IOException {
        try (Socket socket = new Socket("localhost", blog.port)) {
            socket.getOutputStream()
                    .write("GET / HTTP/1.1\r\nHost: other.example\r\nConnection: close\r\n\r\n".getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 403");
        }
        assertThat(blog.run("watch", blog.folder.resolve("in"), "--port", blog.port)
                        .err())
                .contains("--port");
    }
}
