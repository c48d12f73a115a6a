package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.devlog.application.testing.Http;
import org.devlog.application.testing.Pictures;
import org.devlog.domain.Digest;
import org.devlog.format.secrets.SampleSecrets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the gate holds back, from the command to what a reader gets. {@code GateTest} has the rules one by one. */
class PrivateFilesTest extends SharedBlog {
    private int pictures;

    /** Writes a picture that no other test has, and returns its address on the site. */
    private String picture(String path) throws IOException {
        byte[] png = Pictures.png(30 + pictures++, 7);
        blog.file(path, png);
        return "/images/" + Digest.of(png);
    }

    private Clone repository(String name) throws IOException {
        return Clone.of(blog, Clone.remote(blog, name), name);
    }

    private Blog.Ran sync(String folder, String... flags) {
        return blog.ok(Stream.concat(Stream.of("sync", blog.folder.resolve(folder)), Stream.of(flags))
                .toArray());
    }

    private Http.Got attach(byte[] content) {
        String path = "/api/files/" + Digest.of(content);
        api.send("PUT", path + "/0", "application/octet-stream", content).expect(204);
        return api.json("POST", path, "{'bytes':" + content.length + "}");
    }

    @Test
    void whenGitFailsNothingIsSent() throws IOException {
        Clone clone = repository("broken")
                .write(".gitignore", "diary.md")
                .write("broken.md", "# Broken")
                .commit()
                .write("diary.md", "# Diary");
        Files.write(clone.root.resolve(".git/index"), new byte[0]);
        assertThat(clone.sync().expect(1).err()).contains("Nothing was sent", "index file smaller than expected");
        blog.run("publish", clone.root.resolve("broken.md")).expect(1);
        Files.delete(clone.root.resolve(".git/HEAD"));
        assertThat(clone.sync().expect(1).err()).contains("not a git repository");
        Stream.of("diary", "broken")
                .forEach(slug -> api.get("/api/posts/" + slug).expect(404));
    }

    @Test
    void aRepositoryInsideTheFolderHasItsOwnIgnoreRules() throws IOException {
        blog.file("outer/outer.md", "# Outer");
        Clone.of(blog, Clone.remote(blog, "inner"), "outer/inner")
                .write(".gitignore", "inner-diary.md")
                .write("inner-diary.md", "# Diary");
        assertThat(sync("outer").out()).contains("1 created", "1 ignored by Git");
    }

    @Test
    void aPrivateImageIsHeldBackUntilPublicFilesListsIt() throws IOException {
        String image = picture("listed/private/a.png");
        blog.file("listed/listed.md", "# Listed\n\n![](private/a.png)");
        assertThat(sync("listed").err())
                .contains("listed.md:3: The image private/a.png lies in a folder", "public_files")
                .hasLineCount(1);
        site.get(image).expect(404);
        blog.file("listed/devlog.yml", "public_files: [private/*.png]");
        assertThat(sync("listed").err()).doesNotContain("warning");
        site.get(image).expect(200);
    }

    @Test
    void anImageThatBecomesPrivateIsWithdrawn() throws IOException {
        Clone clone = repository("later").write("later.md", "# Later\n\n![](a.png)");
        String image = picture("later/a.png");
        clone.sync().expect(0);
        site.get(image).expect(200);
        clone.write(".gitignore", "*.png").sync().expect(0);
        site.get(image).expect(404);
    }

    @Test
    void aLinkToAPrivatePostIsNotPublished() throws IOException {
        Path target = blog.file("aliased/private/target.md", "# Target");
        Path link = Files.createSymbolicLink(blog.folder.resolve("aliased/alias.md"), target);
        assertThat(sync("aliased").err()).contains("alias.md: It leads into a folder for drafts");
        assertThat(blog.run("publish", link).expect(1).err()).contains("leads into");
        api.get("/api/posts/alias").expect(404);
        site.get("/blog/target").expect(404);
    }

    @Test
    void aDraftsTextIsIncludedOnlyInADraftWhichThenCannotBePublished() throws IOException {
        blog.file("includes/_config.yml", "");
        blog.file("includes/_drafts/d.md", "Unfinished words");
        blog.file(
                "includes/_posts/2020-01-02-open.md",
                "---\ntitle: Open\n---\nA {% include_relative ../_drafts/d.md %} B");
        blog.file(
                "includes/_posts/2020-01-03-shut.md",
                "---\ntitle: Shut\ndraft: true\n---\n{% include_relative ../_drafts/d.md %}");
        assertThat(sync("includes").err()).contains("2020-01-02-open.md:4: The file _drafts/d.md lies in a folder");
        assertThat(site.get("/blog/open").expect(200).text()).doesNotContain("Unfinished");
        assertThat(site.get(blog.previewPath("shut")).text()).contains("Unfinished");
        assertThat(blog.run("update", "shut", "--publish").expect(1).err()).contains("private file _drafts/d.md");
        blog.file(
                "includes/_posts/2020-01-03-shut.md",
                "---\ntitle: Shut\n---\nText {% include_relative ../_drafts/d.md %}");
        sync("includes");
        assertThat(site.get("/blog/shut").expect(200).text()).doesNotContain("Unfinished");
    }

    @Test
    void aDraftShowsAPrivateImageAndIsPublishedWithoutItByAnyRoute() throws IOException {
        String image = picture("routes/private/a.png");
        for (String slug : List.of("by-flag", "by-api", "by-file")) {
            blog.file("routes/" + slug + ".md", "---\ndraft: true\n---\n# " + slug + "\n\n![](private/a.png)");
        }
        sync("routes");
        site.get(site.get(blog.previewPath("by-flag"))
                        .html()
                        .select(".prose img")
                        .attr("src"))
                .expect(200);
        blog.file("routes/by-file.md", "# by-file\n\n![](private/a.png)");
        assertThat(sync("routes").err()).contains("by-file.md:3", "held back");
        assertThat(blog.ok("update", "by-flag", "--publish").err())
                .contains("private/a.png is private", "published without it");
        api.send(
                        "PATCH",
                        "/api/posts/by-api",
                        "text/markdown",
                        "---\nmood: new\n---\n![](private/a.png)".getBytes(UTF_8))
                .expect(200);
        assertThat(api.json("PATCH", "/api/posts/by-api", "{'published':true}").text())
                .contains("published without it");
        blog.ok("revert", "by-api", "1");
        blog.ok("update", "by-api", "--publish");
        Stream.of("by-flag", "by-api", "by-file")
                .forEach(slug -> site.get("/blog/" + slug).expect(200));
        site.get(image).expect(404);
    }

    @Test
    void aRealInvitationAndARealBackupAreRefusedByTheCommandAndByTheServer() throws IOException {
        byte[] invitation = blog.ok("invite", "laptop").out().getBytes(UTF_8);
        blog.file("secrets/setup.txt", invitation);
        blog.ok("backup", blog.folder.resolve("secrets/data.bin"));
        blog.file("secrets/devlog.yml", "public_files: [setup.txt, data.bin]");
        blog.file("secrets/secrets.md", "# Secrets\n\n[a](setup.txt)\n[b](data.bin)");
        assertThat(sync("secrets").err())
                .contains("setup.txt holds a Devlog invitation", "data.bin is a copy of a Devlog database");
        assertThat(attach(invitation).expect(422).text()).contains("invitation");
        assertThat(attach(SampleSecrets.gzip(Files.readAllBytes(blog.folder.resolve("secrets/data.bin"))))
                        .expect(422)
                        .text())
                .contains("database");
        String svg = "<svg xmlns='http://www.w3.org/2000/svg'><!--" + SampleSecrets.key() + "--></svg>";
        assertThat(api.send("POST", "/api/images", "image/svg+xml", svg.getBytes(UTF_8))
                        .expect(422)
                        .text())
                .contains("private key");
        api.json(
                        "PUT",
                        "/api/site",
                        "{'files':{'.site/a.txt':'" + Base64.getEncoder().encodeToString(invitation) + "'}}")
                .expect(422);
    }

    @Test
    void aPhotoWithAnUnusualNameGoesAsAnImage() throws IOException {
        String image = picture("photo/holiday.jfif");
        blog.file("photo/photo.md", "# Photo\n\n[The photo](holiday.jfif)");
        assertThat(sync("photo"))
                .matches(ran -> ran.err().isEmpty() && !ran.out().contains("attached"));
        assertThat(site.get("/blog/photo").html().select(".prose a").attr("href"))
                .isEqualTo(image);
    }

    @Test
    void aPhotoThatAnEarlierReleaseAttachedIsReported() throws IOException {
        picture("old-photo/holiday.jfif");
        attach(Files.readAllBytes(blog.folder.resolve("old-photo/holiday.jfif")))
                .expect(204);
        blog.file("old-photo/old-photo.md", "# Photo\n\n[The photo](holiday.jfif)");
        assertThat(sync("old-photo").err()).contains("holiday.jfif", "with its metadata", "To withdraw it");
    }

    @Test
    void aRepositorysOwnFilesAreLeftOutUnlessTheyHaveFrontMatter() throws IOException {
        for (String name : List.of(
                "CONTRIBUTING.md", "Code-of-Conduct.md", "SECURITY.md", "topic/AGENTS.md", "topic/security.md")) {
            blog.file("repository/" + name, "# " + name);
        }
        blog.file("repository/changelog.md", "---\ntitle: What changed\n---\nText");
        assertThat(sync("repository").out())
                .contains("created topic/security.md", "created changelog.md", "2 created", "4 left out");
    }

    @Test
    void aHeaderBelowACommentMakesADraftAlsoInAGeneratorsFolder() throws IOException {
        String file = "<!-- markdownlint-disable -->\n---\ndraft: true\n---\nText";
        blog.file("stray/stray.md", file);
        blog.file("stray-jekyll/_posts/2020-01-02-stray-jekyll.md", file + " too");
        for (String name : List.of("stray", "stray-jekyll")) {
            assertThat(sync(name).err()).contains(".md:2: It is a draft");
            site.get("/blog/" + name).expect(404);
        }
    }

    @Test
    void theFirstSyncAsksOnATerminal() throws IOException {
        picture("first/a.png");
        blog.file("first/slides.pdf", "Slides");
        blog.file("first/newer.md", "---\ntitle: Newer\ndate: 2021-01-01\n---\n![](a.png) [Slides](slides.pdf)");
        blog.file("first/older.md", "---\ntitle: Older\ndate: 2020-01-01\n---\nText");
        Path folder =
                blog.file("first/drafts/unfinished.md", "Text").getParent().getParent();
        assertThat(blog.type("\n", true, "sync", folder).expect(1).err())
                .contains(
                        "2 posts, 1 image and 1 attachment",
                        "1 draft",
                        "Newer (newer.md)\n  Older (older.md)",
                        "slides.pdf (1 KiB)",
                        "Nothing was sent");
        api.get("/api/posts/newer").expect(404);
        blog.type("", true, "sync", folder, "--dry-run").expect(0);
        blog.type("y\n", true, "sync", folder).expect(0);
        site.get("/blog/newer").expect(200);
        blog.file("first/third.md", "# Third");
        assertThat(blog.type("", true, "sync", folder).expect(0).err()).doesNotContain("first sync");
        assertThat(blog.type("", true, "sync", blog.file("yes/yes.md", "# Yes").getParent(), "--yes")
                        .expect(0)
                        .err())
                .doesNotContain("first sync");
    }

    @Test
    void theDatabaseIsPrivateInAFolderThatIsNot(@TempDir Path folder) throws IOException {
        Path data = Files.createDirectory(folder.resolve("data"));
        Files.setPosixFilePermissions(data, PosixFilePermissions.fromString("rwxr-xr-x"));
        try (Blog other = new Blog(folder).start()) {
            other.post("# Post").expect(201);
            for (String name : List.of("devlog.db", "devlog.db-wal", "devlog.db-shm")) {
                assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve(name))))
                        .as(name)
                        .isEqualTo("rw-------");
            }
        }
    }

    @Test
    void thePartsOfAnUnfinishedUploadStayOutOfBackups() throws IOException {
        api.send(
                        "PUT",
                        "/api/files/" + "ab".repeat(16) + "/0",
                        "application/octet-stream",
                        "Half an upload".getBytes(UTF_8))
                .expect(204);
        attach("A whole upload".getBytes(UTF_8)).expect(204);
        blog.ok("backup", blog.folder.resolve("parts.db"));
        assertThat(Files.readString(blog.folder.resolve("parts.db"), ISO_8859_1))
                .contains("A whole upload")
                .doesNotContain("Half an upload");
    }

    @Test
    void aDraftThatWasSyncedFromItsFolderStaysADraftWhenItsFileIsPublishedAlone() throws IOException {
        Path file = blog.file("alone/drafts/deep/alone.md", "# Alone");
        sync("alone");
        blog.ok("publish", Files.writeString(file, "# Alone\n\nMore"));
        site.get("/blog/alone").expect(404);
        blog.ok("publish", Files.writeString(file, "---\ndraft: false\n---\n# Alone"));
        site.get("/blog/alone").expect(200);
    }

    @Test
    void ofSeveralNamedFilesThePrivateOnesAreHeldBack() throws IOException {
        Clone clone = repository("pattern").write(".gitignore", "pattern-diary.md\nnotes/");
        Path open = blog.file("pattern/pattern-open.md", "# Open");
        Path diary = blog.file("pattern/pattern-diary.md", "# Diary");
        Path draft = blog.file("pattern/drafts/pattern-draft.md", "# Draft");

        Path inIgnoredFolder = blog.file("pattern/notes/pattern-note.md", "# Note");
        Path behindLink = Files.createSymbolicLink(clone.root.resolve("link"), draft.getParent())
                .resolve(draft.getFileName());
        Path hidden = blog.file("pattern/.old/pattern-old.md", "# Old");
        Path readme = blog.file("pattern/README.md", "# Read me");

        assertThat(blog.ok("publish", open, diary, draft, inIgnoredFolder, behindLink, hidden, readme)
                        .err()
                        .lines())
                .filteredOn(line -> line.contains("held back"))
                .hasSize(6);
        api.get("/api/posts/readme").expect(404);
        assertThat(Stream.of("open", "diary", "draft", "note", "old")
                        .map(name -> site.get("/blog/pattern-" + name).status()))
                .containsExactly(200, 404, 404, 404, 404);

        assertThat(blog.ok("publish", clone.root.resolve("pattern-diary.md")).err())
                .contains("Git ignores it");
        site.get("/blog/pattern-diary").expect(200);
    }
}
