package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.devlog.adapter.persistence.Sqld;
import org.devlog.application.testing.Services;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A secret that was published by mistake is afterwards nowhere that Devlog can reach. */
class PurgeTest {
    private static final String SECRET = "zq9xsecretkey";

    @TempDir
    Path folder;

    private static String leak(Blog blog) throws IOException {
        for (int i = 0; i < 20; i++) {
            blog.post("# Filler " + i + "\n\n" + "Ordinary words. ".repeat(300));
        }
        blog.file("notes/key.svg", "<svg xmlns='http://www.w3.org/2000/svg'><text>" + SECRET + "</text></svg>");
        blog.ok(
                "sync",
                blog.file(
                                "notes/oops.md",
                                "# About " + SECRET + "\n\n![k](key.svg) "
                                        + ("Plutonium and " + SECRET + ". ").repeat(900))
                        .getParent());
        blog.api
                .json("PATCH", "/api/posts/oops", "{'subtitle':'" + SECRET + "'}")
                .expect(200);
        Stream.of("/", "/blog/oops", "/feed.xml")
                .forEach(path -> assertThat(blog.site.get(path).text()).contains(SECRET));
        return blog.site.get("/blog/oops").html().selectFirst(".prose img").attr("src");
    }

    private static void assertInNoFile(Path place) throws IOException {
        try (Stream<Path> files = Files.walk(place)) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(
                                    Files.readString(file, ISO_8859_1).contains(SECRET.substring(2, 10)))
                            .as(file.toString())
                            .isFalse());
        }
    }

    @Test
    void aPurgedPostIsInNoPageOfTheFileAndItsOwnFileDoesNotBringItBack() throws IOException {
        try (Blog blog = new Blog(folder).start()) {
            String image = leak(blog);
            String id = blog.api.get("/api/posts/oops").at("/data/id");
            assertThat(blog.run("purge", "oops").expect(1).err())
                    .contains("with 2 revisions and 1 file?", "Nothing was erased");
            blog.ok("delete", "oops");

            assertThat(blog.type("y\n", true, "purge", "oops").expect(0).out())
                    .contains("cannot reach", "oops.md", "backups", "readers");
            assertInNoFile(folder.resolve("data"));
            blog.site.get(image).expect(404);
            blog.api.get("/api" + image).expect(404);
            Stream.of("history", "revert")
                    .forEach(command -> blog.run(command, id).expect(1));
            assertThat(blog.post("# Next").json().at("/data/id").asLong()).isGreaterThan(Long.parseLong(id));
            assertThat(blog.site.get("/api/posts?search=ordinary").at("/total")).isEqualTo("20");

            assertThat(blog.run("sync", folder.resolve("notes")).expect(1).err())
                    .contains("was purged");
            assertInNoFile(folder.resolve("data"));
            blog.file("notes/oops.md", "# Clean");
            assertThat(blog.ok("sync", folder.resolve("notes")))
                    .matches(ran -> ran.out().contains("1 created")
                            && ran.err().contains("from a file of this name was purged"));
        }
    }

    @Test
    void purgingTheHistoryKeepsThePostAndItsSync() throws IOException {
        try (Blog blog = new Blog(folder).start()) {
            leak(blog);
            blog.ok("sync", blog.file("notes/oops.md", "# Clean\n\nRedacted.").getParent(), "--force");
            assertThat(blog.ok("purge", "oops", "--history", "--yes").out()).contains("2 earlier revisions and 1 file");
            assertInNoFile(folder.resolve("data"));
            assertThat(blog.site.get("/posts?search=redacted").text()).contains("Clean");
            assertThat(blog.ok("history", "oops", "--diff").out()).contains("+Redacted.");
            assertThat(blog.ok(
                                    "sync",
                                    blog.file("notes/oops.md", "# Clean\n\nLater.")
                                            .getParent())
                            .out())
                    .contains("1 updated");
            blog.ok("revert", "oops");
            assertThat(blog.site.get("/blog/oops").text()).contains("Redacted.");
        }
    }

    @Test
    @Tag(Services.TAG)
    void onSqldItLeavesEveryInstanceEvenForAnOutageAndNoNewBackupHasIt() throws IOException {
        try (Sqld sqld = Sqld.primary(folder.resolve("sqld"));
                Blog one = new Blog(folder.resolve("one"))
                        .with("LIBSQL_URI", sqld.uri())
                        .start();
                Blog two = new Blog(folder.resolve("two"))
                        .with("LIBSQL_URI", sqld.uri())
                        .start()) {
            String image = leak(one);
            List<String> cached = List.of("/", "/blog/oops", "/feed.xml", "/posts?search=plutonium", image);
            await().untilAsserted(() -> assertThat(cached)
                    .allMatch(path -> two.site.get(path).text().contains(SECRET)));

            assertThat(one.ok("purge", "oops", "--yes").out()).contains("remote database's own history");
            one.ok("backup", folder.resolve("backups/after.db"));
            assertInNoFile(folder.resolve("backups"));
            await().until(() -> two.api.get("/api/posts/oops").status() == 404);
            sqld.kill();
            await().until(() -> two.site.get("/health/ready").status() == 503);
            assertThat(cached).noneMatch(path -> two.site.get(path).text().contains(SECRET));
        }
    }

    @Test
    void aFormerSlugNamesNothingToPurgeAndARestoreLeavesNoTextBehind() throws IOException {
        try (Blog blog = new Blog(folder).start()) {
            blog.api.json("PATCH", blog.post("# Plans").header("Location"), "{'slug':'old-plans'}");
            blog.post("---\nslug: plans\n---\n# New plans");
            blog.ok("purge", "plans", "--yes");
            assertThat(blog.run("purge", "plans", "--yes").expect(1).err()).contains("former address");

            blog.ok("backup", folder.resolve("before.db"));
            leak(blog);
            blog.ok("restore", folder.resolve("before.db"), "--force");
            blog.ok("backup", folder.resolve("backups/after.db"));
            assertInNoFile(folder.resolve("backups"));
            assertThat(blog.site.get("/blog/old-plans").expect(200).text()).contains("Plans");
        }
    }
}
