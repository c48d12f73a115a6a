package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.devlog.apimodel.Json;
import org.devlog.application.testing.Pictures;
import org.junit.jupiter.api.Test;

/** Edits made elsewhere come back into the files. {@code PostFileMergeTest} has the details of the merge. */
class PullTest extends OnBothDatabases {
    private static final String FILE =
            "---\n# A comment\ntitle: Old # stays\ntags: [a]\n---\n\nFirst.\n\nSecond.\n\nThird.\n";

    private Path synced(String name) throws IOException {
        Path file = blog.file(name + "/" + name + ".md", FILE);
        blog.ok("sync", file.getParent());
        return file;
    }

    private void editElsewhere(String slug, String from, String to) {
        String content = api.get("/api/posts/" + slug).at("/data/content").replace(from, to);
        api.send("PATCH", "/api/posts/" + slug, "application/json", Json.bytes(Map.of("content", content)))
                .expect(200);
    }

    @Test
    void changesOnlyWhatChangedInAFileAsItWasSaved() throws IOException {
        Path file = blog.file(
                "saved/saved.md", ("\uFEFF" + FILE.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE));
        blog.ok("sync", file.getParent());
        api.json("PATCH", "/api/posts/saved", "{'title':'Größe'}");
        byte[] before = Files.readAllBytes(file);
        assertThat(blog.ok("pull", file.getParent(), "--dry-run").out()).contains("would be updated saved.md");
        assertThat(file).hasBinaryContent(before);

        blog.ok("pull", file.getParent());
        assertThat(file)
                .hasBinaryContent(("\uFEFF" + FILE.replace("Old", "Größe").replace("\n", "\r\n"))
                        .getBytes(StandardCharsets.UTF_16LE));
        assertThat(blog.ok("pull", file.getParent()).out()).startsWith("0 created, 0 updated");
        assertThat(blog.ok("sync", file.getParent()).out()).contains("0 updated, 1 unchanged, 0 failed, 0 warnings");
    }

    @Test
    void mergesWithAFileThatHasChangedTooAsOftenAsItTakes() throws IOException {
        Path file = synced("merged");
        editElsewhere("merged", "First", "1st");
        Files.writeString(file, FILE.replace("Third", "3rd"));
        assertThat(blog.run("sync", file.getParent()).expect(1).err()).contains("devlog pull");
        blog.ok("pull", file.getParent());
        editElsewhere("merged", "1st", "Premier");
        blog.run("sync", file.getParent()).expect(1);
        blog.ok("pull", file.getParent());
        blog.ok("sync", file.getParent());
        assertThat(site.get("/api/posts/merged").at("/data/content")).isEqualTo("Premier.\n\nSecond.\n\n3rd.\n");
    }

    @Test
    void leavesMarkersThatNoCommandPublishes() throws IOException {
        Path file = synced("clash");
        editElsewhere("clash", "Second", "Theirs");
        Files.writeString(file, FILE.replace("Second", "Mine"));
        assertThat(blog.run("pull", file.getParent()).expect(1).err()).contains("conflict markers");
        assertThat(file)
                .hasContent(FILE.replace("Second.", "<<<<<<< this file\nMine.\n=======\nTheirs.\n>>>>>>> the blog"));
        assertThat(blog.run("sync", file.getParent(), "--force").expect(1).err())
                .contains("clash.md:9: The file has conflict markers");
        blog.run("publish", file).expect(1);
        blog.run("pull", file.getParent()).expect(1);
        blog.post(Files.readString(file)).expect(400);

        Files.writeString(file, FILE.replace("Second", "Mine"));
        blog.ok("sync", file.getParent());
        assertThat(site.get("/blog/clash").text()).contains("Mine.");
    }

    @Test
    void aPostWithNoFileGetsOneWithItsImages() throws IOException {
        Path folder = synced("gains").getParent();
        String pasted = api.send("POST", "/api/images", "image/png", Pictures.png(13, 2))
                .at("/data/url");
        api.json("POST", "/api/posts", "{'title':'From a phone','content':'![a](" + pasted + ") ![b](up.png)'}")
                .expect(201);
        api.upload("from-a-phone", "up.png", Pictures.png(14, 2));
        editElsewhere(
                "gains",
                "First.",
                "![c]("
                        + api.send("POST", "/api/images", "image/png", Pictures.png(15, 2))
                                .at("/data/url") + ")");

        assertThat(blog.ok("pull", folder).out()).contains("created from-a-phone.md", "updated gains.md");
        assertThat(folder.resolve("from-a-phone.md")).content().contains("draft: true");
        assertThat(folder.resolve("devlog-images").toFile().list()).hasSize(3);
        assertThat(blog.ok("sync", folder, "--prune").out()).contains("0 created", "0 failed, 0 warnings");
        site.get("/blog/from-a-phone").expect(404);
        assertThat(blog.ok("pull", folder).out()).startsWith("0 created, 0 updated");
    }

    @Test
    void findsARenamedFileAndNeverRemovesOne() throws IOException {
        Path file = synced("wander");
        editElsewhere("wander", "First", "1st");
        Path renamed = Files.move(file, file.resolveSibling("wandered.md"));
        blog.ok("pull", file.getParent());
        assertThat(renamed).content().contains("1st");
        assertThat(blog.ok("sync", file.getParent()).out()).contains("0 created, 1 updated");

        blog.ok("delete", "wandered");
        assertThat(blog.ok("pull", file.getParent()).err()).contains("was deleted");
        assertThat(renamed).exists();
    }

    @Test
    void whatOneClonePulledReachesTheBlogThroughAnother() throws IOException {
        String remote = Clone.remote(blog, "relay");
        Clone laptop = Clone.of(blog, remote, "relay-laptop")
                .write("relay.md", FILE)
                .commit()
                .push();
        Clone stale = Clone.of(blog, remote, "relay-stale");
        laptop.sync().expect(0);
        editElsewhere("relay", "First", "1st");
        laptop.write("relay.md", FILE.replace("Third", "3rd")).run("pull").expect(0);
        stale.write("relay.md", FILE.replace("Second", "2nd")).sync().expect(1);
        stale.run("pull").expect(1);

        laptop.commit().push();
        Clone.of(blog, remote, "relay-ci", "--depth=1").sync("--prune").expect(0);
        assertThat(site.get("/api/posts/relay").at("/data/content")).contains("1st", "3rd");
    }
}
