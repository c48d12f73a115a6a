package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a sync makes of files and folders that are renamed, moved, copied and emptied. */
class SyncTest extends OnBothDatabases {
    private static final String PROSE =
            "A queue needs a table, a lease and a worker that comes back for more. Nothing else is required of it.\n";

    private Path synced(String folder, String... posts) throws IOException {
        for (String post : posts) {
            blog.file(folder + "/" + post + ".md", "# " + post + "\n\n" + (post + " ").repeat(9));
        }
        blog.ok("sync", blog.folder.resolve(folder));
        return blog.folder.resolve(folder);
    }

    private String title(String slug) {
        return site.get("/api/posts/" + slug).expect(200).at("/data/title");
    }

    @Test
    void aPruneOfMostOfAFolderNeedsForce() throws IOException {
        Path folder = synced("emptied", "e1", "e2", "e3");
        for (String post : List.of("e1", "e2", "e3")) {
            Files.delete(folder.resolve(post + ".md"));
        }
        assertThat(blog.run("sync", folder, "--prune").expect(1).err())
                .contains("3 of this folder's 3 posts", "--force");
        site.get("/blog/e1").expect(200);
        assertThat(blog.ok("sync", folder, "--prune", "--force").out()).contains("3 unpublished");
    }

    @Test
    void aFileThatIsRenamedAndEditedKeepsItsPostAndAnUnrelatedOneDoesNot() throws IOException {
        Path folder = blog.file("renames/queues.md", "# Queues\n\n" + PROSE).getParent();
        synced("renames", "unrelated", "stays", "stays-too");
        Files.delete(folder.resolve("queues.md"));
        Files.delete(folder.resolve("unrelated.md"));
        blog.file("renames/a-cake.md", "# A cake\n\nFlour, eggs and sugar.");
        blog.file("renames/one-table.md", "# One table\n\n" + PROSE.replace("required", "asked"));
        assertThat(blog.ok("sync", folder, "--prune").out())
                .contains("1 created, 1 updated, 2 unchanged, 1 unpublished");
        assertThat(site.get("/blog/queues").expect(301).header("Location")).isEqualTo("/blog/one-table");
    }

    @Test
    void aMovedFolderIsRecognised() throws IOException {
        Path folder = Files.move(synced("here", "m1", "m2", "m3"), blog.folder.resolve("there"));
        blog.file("there/m1.md", "# Edited after the move");
        Files.delete(folder.resolve("m3.md"));
        assertThat(blog.ok("sync", folder, "--prune", "--dry-run").out())
                .contains("1 updated, 1 unchanged, 1 unpublished");
        Blog.Ran ran = blog.ok("sync", folder, "--prune");
        assertThat(ran.err()).contains("Recognised this folder", "/here/");
        assertThat(ran.out()).contains("0 created, 1 updated, 1 unchanged, 1 unpublished");
        assertThat(blog.ok("sync", folder).err()).isEmpty();
    }

    @Test
    void aMovedFolderWhoseOnlyFileWasEditedIsRecognisedAndANamesakeIsNot() throws IOException {
        Path old = blog.file("solo/only.md", "# Only\n\n" + PROSE).getParent();
        blog.ok("sync", old);
        Path moved = Files.move(old, old.resolveSibling("solo-moved"));
        assertThat(blog.run(
                                "sync",
                                blog.file("stranger/only.md", "# Something else")
                                        .getParent())
                        .expect(1)
                        .err())
                .contains("did not come from this file");
        blog.file("solo-moved/only.md", "# Only\n\n" + PROSE + "More.");
        assertThat(blog.ok("sync", moved).out()).contains("1 updated");
    }

    @Test
    void aCopyIsToldSoAndTheOriginalGoesOnWorking() throws IOException {
        Path original = synced("original", "c1", "c2");
        for (String post : List.of("c1.md", "c2.md")) {
            blog.file("copy/" + post, Files.readAllBytes(original.resolve(post)));
        }
        assertThat(blog.ok("sync", blog.folder.resolve("copy"), "--prune").err())
                .contains("is a copy of", "/original/")
                .hasLineCount(1);
        blog.ok("publish", blog.folder.resolve("copy/c1.md"));
        blog.file("original/c1.md", "# From the original");
        assertThat(blog.ok("sync", original).err()).isEmpty();
        assertThat(blog.run("sync", blog.folder.resolve("copy")).expect(1).err())
                .contains("did not come from this file");
        assertThat(title("c1")).isEqualTo("From the original");
        blog.ok("sync", blog.folder.resolve("copy"), "--force");
        assertThat(title("c1")).isEqualTo("c1");
    }

    @Test
    void aPublishedFileThatIsMovedIntoTheFolderBelongsToIt() throws IOException {
        Path folder = synced("home", "h1");
        blog.ok(
                "publish",
                blog.file("desk/loose.md", "# Loose"),
                blog.file("desk/d2.md", "# D2"),
                blog.file("desk/d3.md", "# D3"));
        Files.move(blog.folder.resolve("desk/loose.md"), folder.resolve("loose.md"));
        assertThat(blog.ok("sync", folder).err()).isEmpty();
        blog.file("home/loose.md", "# At home");
        blog.ok("sync", folder);
    }

    @Test
    void aSlugThatIsGivenUpCanBeTakenOrTradedInTheSameSync() throws IOException {
        Path folder = synced("slugs", "sa", "sb");
        blog.file("slugs/sa.md", "---\nslug: sb\n---\n# A");
        blog.file("slugs/sb.md", "---\nslug: sc\n---\n# B");
        assertThat(blog.ok("sync", folder).err()).isEmpty();
        assertThat(List.of(title("sb"), title("sc"))).containsExactly("A", "B");

        blog.file("slugs/sa.md", "---\nslug: sc\n---\n# A");
        blog.file("slugs/sb.md", "---\nslug: sb\n---\n# B");
        assertThat(blog.ok("sync", folder).err()).isEmpty();
        assertThat(List.of(title("sb"), title("sc"))).containsExactly("B", "A");

        blog.file("slugs/sa.md", "---\nslug: sb\n---\n# A");
        for (int i = 0; i < 100; i++) {
            blog.file("slugs/sa" + i + ".md", "# Between");
        }
        blog.file("slugs/sb.md", "---\nslug: sd\n---\n# B");
        assertThat(blog.ok("sync", folder).err()).isEmpty();
        assertThat(title("sb")).isEqualTo("A");
    }

    @Test
    void aChangeToASeriesThatAFileWouldUndoIsAConflict() throws IOException {
        String first = "---\nseries: Home\nseries_position: 1\n---\n# First";
        blog.file("parts/p2.md", "---\nseries: Home\n---\n# Second");
        Path folder = blog.file("parts/p1.md", first).getParent();
        blog.ok("sync", folder);
        blog.ok("series", "reorder", "home", "p2", "p1");
        blog.file("parts/p1.md", first + "\nMore.");
        blog.file("parts/p2.md", "---\nseries: Home\n---\n# Second\nMore.");
        assertThat(blog.run("sync", folder).expect(1).err())
                .contains("p1.md", "edited elsewhere")
                .doesNotContain("p2.md");

        blog.ok("series", "create", "Away");
        blog.ok("series", "add", "away", "p2");
        blog.file("parts/p2.md", "---\nseries: Home\n---\n# Second\nEven more.");
        assertThat(blog.run("sync", folder).expect(1).err()).contains("p2.md: The post p2 was edited elsewhere");
        blog.ok("pull", folder);
        blog.ok("sync", folder);
        assertThat(site.get("/blog/p2").text()).contains("Away", "Even more.");
    }

    @Test
    void removingAFutureDatePublishesNowUnlessAFlagGaveIt() throws IOException {
        Path folder =
                blog.file("dates/due.md", "---\ndate: 2999-01-01\n---\n# Due").getParent();
        blog.ok("sync", folder);
        blog.file("dates/due.md", "# Due");
        blog.ok("sync", folder);
        site.get("/blog/due").expect(200);

        blog.ok("publish", blog.file("dates/embargo.md", "# Embargo"), "--at", "2999-01-01");
        assertThat(blog.ok("publish", blog.file("dates/embargo.md", "# Embargo\n\nA typo less."))
                        .out())
                .contains("scheduled");
    }

    @Test
    void aFileThatWasPublishedDespiteItsHintBecomesADraftAtTheNextSync() throws IOException {
        Path folder = blog.file("old/leaked.md", "# Leaked").getParent();
        blog.ok("sync", folder);
        api.json(
                        "POST",
                        "/api/sync/move",
                        "{'from':'" + folder.toRealPath() + "/','to':'" + folder.toRealPath()
                                + "/_drafts/','paths':['leaked.md']}")
                .expect(204);
        Files.move(
                folder.resolve("leaked.md"),
                Files.createDirectory(folder.resolve("_drafts")).resolve("leaked.md"));
        assertThat(blog.ok("sync", folder.resolve("_drafts")).out()).contains("updated", "(a draft)");
    }
}
