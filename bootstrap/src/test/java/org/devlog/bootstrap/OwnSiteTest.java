package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.devlog.application.testing.Http;
import org.devlog.application.testing.Pictures;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A site whose title, words, files and snippets come from the folder that is synced. */
class OwnSiteTest extends SharedBlog {
    private static final String HELLO = "---\ntitle: Hello\ndate: 2024-03-05T23:30:00Z\n---\nWords";

    @BeforeAll
    void backUpTheEmptyBlog() {
        blog.ok("backup", blog.folder.resolve("empty.db"));
    }

    @BeforeEach
    void startEmpty() {
        blog.ok("restore", blog.folder.resolve("empty.db"), "--force");
        await().until(() -> site.get("/").html().title().equals("Devlog")
                && site.get("/api/posts").at("/total").equals("0"));
    }

    /** Makes a folder with one post and this {@code devlog.yml}. */
    private Path folder(String name, String settings) throws IOException {
        blog.file(name + "/hello.md", HELLO);
        return blog.file(name + "/devlog.yml", settings).getParent();
    }

    @Test
    void theSiteChangesWithASyncAndNoRestart() throws IOException {
        Path folder = folder("live", """
                title: Zettel & <Kasten>
                language: de
                timezone: Europe/Berlin
                intro: Ich **schreibe**.
                nav: {Code: "https://code.example/me"}
                links: {Post: "mailto:me@blog.example"}
                words: {archive: Alles}
                """);
        blog.file("live/.site/style.css", "@font-face { font-family: Own; src: url(fonts/own.woff2) }");
        blog.file("live/.site/fonts/own.woff2", "letters");
        blog.file("live/.site/icon.png", Pictures.png(16, 16));
        blog.file("live/.site/words/de.yml", "search_posts: Stöbern");
        blog.file("live/.site/.env", "secret");
        blog.ok("sync", folder, "--dry-run");
        assertThat(site.get("/").html().title()).isEqualTo("Devlog");

        blog.ok("sync", folder);
        Document home = site.get("/").html();
        assertThat(home.title()).isEqualTo("Zettel & <Kasten>");
        assertThat(home.select("html[lang=de] main strong").text()).isEqualTo("schreibe");
        assertThat(home.select("a").eachAttr("href")).contains("https://code.example/me", "mailto:me@blog.example");
        assertThat(home.select("[type=search]").attr("placeholder")).isEqualTo("Stöbern");
        assertThat(home.select("time").text()).isEqualTo("6. März 2024");
        assertThat(site.get("/archive").html().select("h1").text()).isEqualTo("Alles");
        assertThat(site.get("/feed.xml").text()).contains("Zettel &amp; &lt;Kasten");
        assertThat(site.get(home.select("link[rel=icon]").attr("href")).bytes()).isEqualTo(Pictures.png(16, 16));
        String style = home.select("link[rel=stylesheet]").last().attr("href");
        assertThat(site.get(URI.create(style).resolve("fonts/own.woff2").toString())
                        .text())
                .isEqualTo("letters");
        site.get("/assets/site/.env").expect(404);

        blog.file("live/.site/style.css", "a { color: red }");
        blog.ok("sync", folder);
        String changed =
                site.get("/").html().select("link[rel=stylesheet]").last().attr("href");
        assertThat(changed).isNotEqualTo(style);
        assertThat(site.get(changed).text()).contains("red");
    }

    @Test
    void aMistakeIsNamedWithItsLineAndABrokenFileChangesNothing() throws IOException {
        Path folder = folder(
                "typos",
                "title: Kept\ndescriptoin: x\ntimezone: Mars/Base\nnav: {Bad: \"javascript:go()\"}\nwords: {arcive: x}");
        assertThat(blog.ok("sync", folder).err())
                .containsPattern("devlog.yml:2.*description")
                .containsPattern("devlog.yml:3.*Europe/Berlin")
                .containsPattern("devlog.yml:4.*mailto")
                .containsPattern("arcive.*archive");
        assertThat(site.get("/").text()).doesNotContain("javascript:");

        blog.file("typos/devlog.yml", "title: Lost\nnav: [unclosed");
        Blog.Ran broken = blog.run("sync", folder);
        assertThat(broken.status()).isNotZero();
        assertThat(broken.err()).contains("devlog.yml");
        assertThat(site.get("/").html().title()).isEqualTo("Kept");
    }

    @Test
    void aGeneratorsSettingsAreUsedAndAFolderWithoutSettingsKeepsThem() throws IOException {
        blog.file("jekyll/_posts/2020-01-02-a.md", "---\ntitle: A\n---\nA");
        blog.ok(
                "sync",
                blog.file("jekyll/_config.yml", "title: Old name\nlang: fr\nauthor: An author")
                        .getParent());
        blog.ok("sync", blog.file("other/b.md", "# B").getParent());
        Document post = site.get("/blog/a").html();
        assertThat(List.of(post.title(), post.select("html").attr("lang"))).containsExactly("A · Old name", "fr");
        assertThat(site.get("/atom.xml").text()).contains("An author");
    }

    @Test
    void aSecondFolderDoesNotRemoveTheSitesSettingsAndFiles() throws IOException {
        blog.file("main/.site/style.css", "a {}");
        blog.file("main/.site/#style.css#", "a {}");
        blog.file("main/.site/favicon.png", Pictures.png(8, 8));
        assertThat(blog.ok("sync", folder("main", "title: Main")).err()).contains("Did you mean .site/icon.png?");
        site.get("/assets/site/%23style.css%23").expect(404);
        blog.file("second/b.md", "# B");
        Path second = blog.file("second/devlog.yml", "timezone: Europe/Berlin").getParent();
        assertThat(blog.ok("sync", second).err()).contains("were not changed", "title", "style.css");

        assertThat(site.get("/blog/b").html().title()).isEqualTo("B · Main");
    }

    @Test
    void snippetsMayUseTheNamedHostsOnlyAndNeverSeeAPreview() throws IOException {
        Path folder = folder("snippets", "hosts: [comments.example]");
        blog.file("snippets/draft.md", "---\ntitle: Draft\ndraft: true\n---\nWords");
        blog.file(
                "snippets/.site/after-post.html",
                "<script src=\"https://comments.example/client.js\"></script>\n<script src=\"//other.example/a.js\"></script><script>go()</script>");
        assertThat(blog.ok("sync", folder).err())
                .contains("other.example", "inline script")
                .doesNotContain("comments.example");

        Http.Got post = site.get("/blog/hello");
        assertThat(post.html().select(".after-post script")).hasSize(3);
        assertThat(post.header("Content-Security-Policy"))
                .containsPattern("default-src[^;]*comments.example")
                .doesNotContain("other.example", "unsafe");
        for (String path : List.of("/", blog.previewPath("draft"))) {
            Http.Got page = site.get(path).expect(200);
            assertThat(page.text() + page.header("Content-Security-Policy")).doesNotContain("comments.example");
        }
    }

    @Test
    void theSiteIsInBackupsAndExports() throws IOException {
        Path folder = folder("kept", "title: Kept whole\nposts: notes\n");
        blog.file("kept/notes/note.md", "# Note");
        blog.file("kept/.site/fonts/a.woff2", "letters");
        blog.ok("sync", folder);
        blog.ok("backup", blog.folder.resolve("kept.db"));
        blog.ok("export", blog.folder.resolve("exported"));
        assertThat(blog.folder.resolve("exported/.site/fonts/a.woff2")).hasContent("letters");

        startEmpty();
        blog.ok("sync", blog.folder.resolve("exported"));
        assertThat(site.get("/blog/note").html().title()).isEqualTo("Note · Kept whole");
        startEmpty();
        blog.ok("restore", blog.folder.resolve("kept.db"), "--force");
        await().until(() -> site.get("/assets/site/fonts/a.woff2").status() == 200);
    }

    @Test
    void aStaleCloneDoesNotUndoTheSite() throws IOException {
        String remote = Clone.remote(blog, "site");
        Clone laptop = Clone.of(blog, remote, "laptop")
                .write("a.md", "# A")
                .write("devlog.yml", "title: First")
                .commit()
                .push();
        laptop.sync().expect(0);
        Clone stale = Clone.of(blog, remote, "stale");
        laptop.write("devlog.yml", "title: Second").commit().push().sync().expect(0);

        assertThat(stale.sync().err()).contains("The site's settings were not changed", "--force");
        assertThat(site.get("/").html().title()).isEqualTo("Second");
        stale.git("pull").write("devlog.yml", "title: Third").commit().sync().expect(0);
        assertThat(site.get("/").html().title()).isEqualTo("Third");
    }

    @Test
    void theServersSettingsAndFilesWin() throws IOException {
        try (Blog own = new Blog(blog.folder.resolve("own")).with("DEVLOG_TITLE", "Set")) {
            own.file("data/site/about.md", "From the server");
            own.file("in/.site/about.md", "From the folder");
            own.file("in/a.md", "# A");
            Path folder = own.file("in/devlog.yml", "title: Written\ndescription: Also written")
                    .getParent();
            assertThat(own.start().ok("sync", folder).err()).contains("DEVLOG_TITLE");

            assertThat(own.site.get("/").html().text())
                    .contains("Set", "Also written")
                    .doesNotContain("Written");
            assertThat(own.site.get("/about").text()).contains("From the server");
        }
    }
}
