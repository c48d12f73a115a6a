package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.application.testing.Http;
import org.devlog.application.testing.Pictures;
import org.junit.jupiter.api.Test;

/** Nothing that is not for readers reaches them. */
class PrivacyTest extends OnBothDatabases {
    private String everythingPublic(String slug) {
        return Stream.of(
                        "/",
                        "/feed.xml",
                        "/atom.xml",
                        "/feed.json",
                        "/api/posts?include_preview=true",
                        "/blog/" + slug,
                        "/api/posts/" + slug)
                .map(path -> site.get(path).expect(200).text())
                .collect(Collectors.joining());
    }

    @Test
    void draftsStayDraftsWhereverTheSyncStarts() throws IOException {
        assertThat(blog.ok(
                                "sync",
                                blog.file("jekyll/_drafts/half-done.md", "# Half")
                                        .getParent())
                        .out())
                .contains("(a draft)");
        site.get("/blog/half-done").expect(404);
    }

    @Test
    void aHintThatIsNotUnderstoodKeepsANewPostADraftAndAPublishedOnePublished() throws IOException {
        Path garden = blog.file("garden/grown.md", "# Grown").getParent();
        blog.ok("sync", garden);
        blog.file("garden/grown.md", "---\nstatus: evergreen\n---\n# Grown");
        blog.file("garden/seed.md", "---\nstatus: seedling\n---\n# Seed");
        assertThat(blog.ok("sync", garden).err()).contains("seed.md:2: \"status: seedling\" is not understood");
        site.get("/blog/grown").expect(200);
        site.get("/blog/seed").expect(404);
        blog.file("garden/seed.md", "---\nstatus: seedling\ndraft: false\n---\n# Seed");
        blog.ok("sync", garden);
        site.get("/blog/seed").expect(200);
    }

    @Test
    void aPostIsHiddenFromTheMomentItExpires() {
        assertThat(blog.post("---\ntitle: Over\nexpiryDate: 2020-01-01\n---\n").text())
                .contains("\"status\":\"expired\"", "expired at 2020");
        site.get("/blog/over").expect(404);
        blog.post(
                "---\ntitle: Offer\ntags: offers\nexpiryDate: " + Instant.now().plusSeconds(600) + "\n---\n");
        assertThat(site.get("/feed.xml").text()).contains("Offer");
        site.get("/blog/offer").expect(200);
        blog.advance(Duration.ofSeconds(601));
        assertThat(site.get("/feed.xml").text()).doesNotContain("Offer");
        Stream.of("/blog/offer", "/tags/offers").forEach(path -> site.get(path).expect(404));
        blog.advance(Duration.ofSeconds(-601));
    }

    @Test
    void aRestoreGivesOutNoIdOrVersionAgain() {
        String kept = blog.post("# Kept through it").header("Location");
        blog.ok("backup", blog.folder.resolve("before.db"));
        String version = api.json("PATCH", kept, "{'content':'first'}").header("ETag");
        Http.Got lost = blog.post("---\ntitle: Shared draft\ndraft: true\nseries: Lost\n---\n");
        String link = blog.previewPath("shared-draft");
        blog.ok("restore", blog.folder.resolve("before.db"), "--force");

        Http.Got next = blog.post("---\ntitle: Confidential\ndraft: true\nseries: New\n---\n");
        for (String id : List.of("/data/id", "/data/series_id")) {
            assertThat(next.json().at(id).asLong())
                    .isGreaterThan(lost.json().at(id).asLong());
        }
        site.get(link).expect(404);
        api.get("/api/posts/" + lost.at("/data/id") + "/revisions").expect(404);
        String id = api.json("PATCH", kept, "{'content':'second'}").at("/data/id");
        Stream.of(version, "\"" + id + "-2\"")
                .forEach(old -> api.json("PATCH", kept, "{'content':'x'}", "If-Match", old)
                        .expect(412));
    }

    @Test
    void aPreviewIsPlainAndOneThatWasCutFromTheTextFollowsIt() {
        String text = "The **key** is [hunter2](https://example.com/a) and more.";
        String post = api.json(
                        "POST",
                        "/api/posts",
                        "{'title':'Leak','published':true,'content':'" + text + "','preview':'" + text.substring(0, 38)
                                + "...'}")
                .header("Location");
        assertThat(site.get("/blog/leak").html().select("[name=description]").attr("content"))
                .isEqualTo("The key is hunter2");
        api.json("PATCH", post, "{'content':'The key is redacted.'}");
        assertThat(everythingPublic("leak")).doesNotContain("hunter2").contains("\"preview\":\"The key is redacted.\"");
        api.json("PATCH", post, "{'content':'Nothing here.'}");
        assertThat(everythingPublic("leak")).doesNotContain("redacted");

        api.json("PATCH", post, "{'preview':'Written by hand'}");
        assertThat(api.json("PATCH", post, "{'content':'Other words.'}").at("/data/preview"))
                .isEqualTo("Written by hand");
    }

    @Test
    void anImageCanBeTakenFromThePostThatItWasUploadedTo() throws IOException {
        blog.post("# Wrong post");
        String url =
                api.upload("wrong-post", "pass port.png", Pictures.png(11, 3)).at("/url");
        site.get(url).expect(200);
        assertThat(blog.run("update", "wrong-post", "--remove-image", "x.png")
                        .expect(1)
                        .err())
                .contains("It has: pass port.png");
        blog.ok("update", "wrong-post", "--remove-image", "pass port.png");

        site.get(url).expect(404);
    }

    @Test
    void aLinkToADraftDoesNotLeadToItsNamesake() throws IOException {
        blog.file("names/a/twin.md", "# Published twin");
        blog.file("names/b/twin.md", "---\ndraft: true\n---\n# Draft twin");
        blog.ok(
                "sync",
                blog.file("names/linker.md", "# Linker\n[it](b/twin.md)").getParent());
        String href = site.get("/blog/linker").html().select(".prose a").attr("href");
        site.get(URI.create("/blog/linker").resolve(href).toString()).expect(404);
        assertThat(site.get("/blog/twin").text()).doesNotContain("Linked from");
    }

    @Test
    void aFormerSlugNeverNamesWhatIsDeleted() {
        api.json("PATCH", blog.post("# Plans").header("Location"), "{'slug':'old-plans'}");
        blog.post("---\nslug: plans\n---\n# New plans");
        blog.ok("delete", "plans");
        assertThat(blog.run("delete", "plans").expect(1).err()).contains("former address of old-plans");
        api.json("DELETE", "/api/posts/plans", "").expect(404);
        site.get("/blog/old-plans").expect(200);
        assertThat(blog.ok("revert", "plans").out()).contains("/blog/plans");
    }

    @Test
    void aNumberThatNamesTwoPostsIsAskedAboutOnATerminal() {
        String id = blog.post("# By id").at("/data/id");
        blog.post("---\nslug: '" + id + "'\n---\n# By slug");
        assertThat(blog.type("\n", true, "delete", id).expect(1).err())
                .contains("\"By id\"", "\"By slug\"", "nothing was changed");
        blog.type("slug\n", true, "delete", id).expect(0);
        site.get("/blog/" + id).expect(404);
        site.get("/blog/by-id").expect(200);

        blog.post("---\nslug: '" + id + "'\n---\n# By slug");
        blog.ok("delete", id);
        site.get("/blog/by-id").expect(404);
        site.get("/blog/" + id).expect(200);
    }
}
