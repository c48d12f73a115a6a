package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.devlog.application.testing.Pictures;
import org.junit.jupiter.api.Test;

/** The author's commands, on both kinds of database. */
class AuthorTest extends OnBothDatabases {
    @Test
    void publishesAndUpdatesOneFile() throws IOException {
        Path file = blog.file("one/my_first_post.md", "# Größe\n\nText.");
        assertThat(blog.ok("publish", file, "--dry-run").out()).startsWith("would be created");
        site.get("/blog/my-first-post").expect(404);
        assertThat(blog.ok("publish", file, "--tags", "é").out())
                .contains("created", site.base() + "/blog/my-first-post");
        assertThat(site.get("/blog/my-first-post").html().select("h1, .tag").eachText())
                .containsExactly("Größe", "é");
        blog.ok(
                "update",
                "my-first-post",
                blog.file("one/other.md", "---\ntitle: Ignored\n---\nNew text."),
                "--content-only",
                "--subtitle",
                "Sub");
        assertThat(site.get("/blog/my-first-post")
                        .html()
                        .select("h1, .lead, .tag, .prose")
                        .eachText())
                .containsExactly("Größe", "Sub", "é", "New text.");
        assertThat(blog.ok("update", "my-first-post", "--unpublish", "--tags", "")
                        .out())
                .contains("(a draft)");
        assertThat(site.get(URI.create(blog.ok("preview", "my-first-post", "--expires", "1h")
                                        .out()
                                        .strip())
                                .getPath())
                        .text())
                .contains("New text.");
        assertThat(blog.ok("publish", file, "--at", "2999-01-02 03:04").out())
                .contains("scheduled for 2999-01-02T03:04:00Z");
        assertThat(blog.ok("list").out()).containsPattern("scheduled +2999-01-02 +my-first-post +Größe");
    }

    @Test
    void historyBringsBackADeletedPost() throws IOException {
        blog.ok("publish", blog.file("history/told.md", "# Told\n\nfirst\n"));
        blog.ok("publish", blog.file("history/told.md", "# Told\n\nsecond\n"));
        assertThat(blog.ok("history", "told", 2).out()).contains("-first\n+second");
        blog.ok("delete", "told");
        site.get("/blog/told").expect(404);
        blog.ok("revert", "told", 1);
        assertThat(site.get("/blog/told").text()).contains("first");
        assertThat(blog.ok("history", "told").out())
                .containsSubsequence("client", "published", "deleted", "reverted to 1");
    }

    @Test
    void syncSendsWhatChangedAndOverwritesNothingSilently() throws IOException {
        Path notes = blog.folder.resolve("notes");
        blog.file("notes/s-a.MD", "# A\n\n[b](sub/s-b.markdown#part)\n![p](pic%201.png) <img src=\"../outside.png\">");
        blog.file("notes/sub/s-b.markdown", "+++\r\ntitle = \"Caf\u00e9\"\r\n+++\r\n## Part".getBytes(ISO_8859_1));
        blog.file("notes/pic 1.png", Pictures.png(3, 2));
        blog.file("outside.png", Pictures.png(4, 2));
        blog.file("notes/broken.md", "---\ntitle: x\ndate: soon\n---\n");
        for (String skipped : List.of("README.md", "_index.md", ".cache/x.md")) {
            blog.file("notes/" + skipped, "no title");
        }
        assertThat(blog.run("sync", notes, "--dry-run").out()).contains("nothing stored: 2 created");
        Blog.Ran first = blog.run("sync", notes).expect(1);
        assertThat(first.out()).contains("2 created, 0 updated, 0 unchanged, 1 failed");
        assertThat(first.err())
                .contains("broken.md:3: date", "s-a.MD:4: The image ../outside.png is outside", "Windows-1252")
                .doesNotContain("s-b.markdown#");
        assertThat(site.get("/blog/s-a").text())
                .contains("href=\"/blog/s-b#part\"", "width=\"3\"")
                .doesNotContain("width=\"4\"");
        assertThat(site.get("/blog/s-b").html().select("h1, .titles a").eachText())
                .containsExactly("Café", "A");
        assertThat(blog.run("links").expect(1).out()).contains("s-a.MD:4: The image ../outside.png");

        Files.delete(notes.resolve("broken.md"));
        assertThat(blog.ok("sync", notes).out()).startsWith("0 created, 0 updated, 2 unchanged");
        blog.file("notes/pic 1.png", Pictures.png(5, 2));
        assertThat(blog.ok("sync", notes).out()).contains("1 updated");

        api.json("PATCH", "/api/posts/s-a", "{'content':'Edited elsewhere.'}");
        assertThat(blog.ok("sync", notes).err()).contains("edited elsewhere");
        blog.file("notes/s-a.MD", "# A\n\nFrom the file.");
        assertThat(blog.run("sync", notes).expect(1).err()).contains("--force");
        assertThat(site.get("/blog/s-a").text()).contains("Edited elsewhere.");
        blog.ok("sync", notes, "--force");
        assertThat(site.get("/blog/s-a").text()).contains("From the file.");

        blog.post("# Not from the folder");
        Files.delete(notes.resolve("s-a.MD"));
        assertThat(blog.ok("sync", notes).err()).contains("--prune");
        site.get("/blog/s-a").expect(200);
        assertThat(blog.ok("sync", notes, "--prune").out()).contains("1 unpublished");
        site.get("/blog/s-a").expect(404);
        site.get("/blog/not-from-the-folder").expect(200);
    }

    @Test
    void aRenamedOrSeparatelyPublishedFileKeepsItsPostAndImages() throws IOException {
        Path jekyll = blog.file("jekyll/_config.yml", "").getParent();
        blog.file("jekyll/index.md", "---\nlayout: home\n---\n");
        blog.file("jekyll/assets/a.png", Pictures.png(6, 2));
        Path first = blog.file("jekyll/_posts/before.md", "# Kept\n\n![a](/assets/a.png)");
        blog.ok("sync", jekyll);
        assertThat(blog.ok("publish", first).out()).startsWith("unchanged");
        blog.ok("sync", jekyll);

        Path second = Files.move(first, first.resolveSibling("after.md"));
        assertThat(blog.ok("sync", jekyll, "--prune").out()).contains("0 created, 1 updated");
        assertThat(site.get("/blog/before").expect(301).header("Location")).isEqualTo("/blog/after");

        Files.delete(second);
        blog.file("jekyll/moved/after.md", "---\ntitle: [\n---\n");
        assertThat(blog.run("sync", jekyll, "--prune").expect(1).err()).contains("Nothing was pruned");
        assertThat(site.get("/blog/after").expect(200).text()).contains("width=\"6\"");
    }

    @Test
    void twoCheckoutsOfOneRepositoryAreOneFolder() throws IOException {
        String remote = Clone.remote(blog, "shared");
        Clone laptop = Clone.of(blog, remote, "laptop");
        laptop.write("posts/shared.md", "# Shared\n\none").commit().push();
        Clone ci = Clone.of(blog, remote, "ci");
        ci.write("posts/shared.md", "# Shared\n\ntwo").commit();
        laptop.git("remote", "set-url", "origin", "git@git.example:me/blog.git");
        ci.git("remote", "set-url", "origin", "https://token@git.example/me/blog");
        blog.ok("sync", laptop.root.resolve("posts"));
        assertThat(blog.ok("sync", ci.root.resolve("posts")).out()).contains("1 updated");
    }

    @Test
    void ordersASeries() {
        Stream.of("P1", "P2", "P3").forEach(title -> blog.post("# " + title));
        blog.ok("series", "create", "The parts", "--slug", "parts");
        Stream.of("p1", "p2").forEach(post -> blog.ok("series", "add", "parts", post));
        assertThat(blog.ok("series", "add", "parts", "p3", "--position", 1).out())
                .containsSubsequence("p3", "p1", "p2");
        assertThat(blog.ok("series", "reorder", "parts", "p2", "p3", "p1").out())
                .containsSubsequence("p2", "p3", "p1");
        assertThat(blog.ok("series", "remove", "parts", "p3", "--json").out()).contains("\"post_count\":2");
        assertThat(site.get("/blog/p1").html().select(".kicker, .steps a").eachText())
                .containsExactly("Part 2 of 2 · The parts", "Previous part P2");
        assertThat(blog.ok("series").out()).contains("The parts");
    }

    @Test
    void wrongUsageExitsWithTwoAndSuggests() {
        assertThat(blog.run("sync", ".", "--dryrun").expect(2).err()).contains("Did you mean --dry-run?");
        assertThat(blog.run("pubish").expect(2).err()).contains("Did you mean publish?");
        assertThat(blog.run("update", "x").expect(2).err()).contains("what to change");
        assertThat(blog.run("publish", "missing.md").expect(1).err())
                .isEqualTo("error: missing.md: There is no such file or folder.\n");
        assertThat(blog.ok("completion").out()).contains("--content-only", "complete -F");
        assertThat(blog.ok("publish", "--help").out()).contains("Examples:").doesNotContain("\u001b");
    }
}
