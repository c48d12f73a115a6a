package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the author deleted, unpublished or marked as private does not come back, and no other page keeps it. */
class WithdrawingTest extends SharedBlog {
    private static final String PROSE = "A queue needs a table, a lease and a worker that comes back for more. ";
    private static final String TABLE = "```base\nviews:\n  - type: table\n    order: [file.name, verdict]\n```\n";

    private Path move(String from, String to) throws IOException {
        Files.createDirectories(blog.folder.resolve(to).getParent());
        return Files.move(blog.folder.resolve(from), blog.folder.resolve(to));
    }

    private Path vault(String name) throws IOException {
        return blog.file(name + "/.obsidian/app.json", "{}").getParent().getParent();
    }

    @Test
    void aDeletedPostStaysDeletedWhereverItsFileMoves() throws IOException {
        blog.file("one/stays.md", "# Stays");
        Path folder = blog.file("one/gone.md", "# Gone\n\n" + PROSE).getParent();
        blog.ok("sync", folder);
        blog.ok("delete", "gone");
        move("one/gone.md", "one/archive/gone.md");
        assertThat(blog.ok("sync", folder).err()).contains("was deleted when its file was gone.md", "--force");
        Files.writeString(move("one/archive/gone.md", "one/archive/renamed.md"), "# Gone\n\n" + PROSE + "And a clock.");
        blog.run("sync", folder).expect(1);
        Path other = Files.writeString(move("one/archive/renamed.md", "two/gone.md"), "# Gone\n\n" + PROSE)
                .getParent();
        assertThat(blog.run("sync", other).err()).contains("was deleted");
        Stream.of("/blog/gone", "/blog/renamed").forEach(path -> site.get(path).expect(404));
        blog.ok("sync", other, "--force");
        site.get("/blog/gone").expect(200);
    }

    @Test
    void aNoteThatLosesItsMarkIsADraftAtOnceAndItsNewTextIsNotSent() throws IOException {
        Path vault = vault("marks");
        List<String> notes = List.of("flipped", "unmarked", "moved", "edited", "chosen");
        for (String note : notes) {
            blog.file("marks/" + note + ".md", "---\npublish: true\n---\nThe note " + note);
        }
        blog.ok("sync", vault);
        blog.ok("update", "edited", "--subtitle", "From the console");
        blog.file("marks/flipped.md", "---\npublish: false\n---\nNow personal");
        blog.file("marks/edited.md", "---\npublish: false\n---\nThe note edited");
        blog.file("marks/unmarked.md", "The note unmarked");
        Files.writeString(move("marks/moved.md", "marks/archive/moved.md"), "---\npublish: false\n---\nThe note moved");
        assertThat(blog.ok("sync", vault).out()).contains("4 unpublished");
        assertThat(notes.stream().map(note -> site.get("/blog/" + note).status()))
                .containsExactly(404, 404, 404, 404, 200);
        assertThat(api.get("/api/posts/flipped").at("/data/content")).doesNotContain("personal");
    }

    @Test
    void aNoteThatLosesItsMarkAndIsRenamedIsADraftAtOnce() throws IOException {
        Path vault = vault("hidden");
        blog.file("hidden/other.md", "---\npublish: true\n---\nAnother note");
        blog.file("hidden/was-open.md", "---\npublish: true\n---\n" + PROSE);
        blog.ok("sync", vault);

        Files.writeString(move("hidden/was-open.md", "hidden/now-mine.md"), "---\npublish: false\n---\n" + PROSE);

        assertThat(blog.ok("sync", vault).out()).contains("1 unpublished");
        site.get("/blog/was-open").expect(404);
    }

    @Test
    void theMovedFileOfADeletedPostDoesNotStopAPrune() throws IOException {
        String text = "Leases end by themselves, so a worker that died holds nothing for long. ";
        Path removed = blog.file("blocked/removed.md", "# Removed");
        List<String> others = List.of("lease", "stays-1", "stays-2");
        for (String name : others) {
            blog.file("blocked/" + name + ".md", "# " + name + "\n\n" + (name.equals("lease") ? text : name));
        }
        blog.ok("sync", removed.getParent());
        blog.ok("delete", "lease");

        Files.writeString(move("blocked/lease.md", "blocked/old/lease.md"), "# lease\n\n" + text + "More.");
        Files.delete(removed);

        assertThat(blog.run("sync", removed.getParent()).err()).contains("Still published", "removed.md");
        blog.run("sync", removed.getParent(), "--prune");
        site.get("/blog/removed").expect(404);
    }

    @Test
    void theLastMarkIsWithdrawnAndTheRestOfTheVaultStaysPrivate() throws IOException {
        Path vault = vault("last");
        blog.file("last/last.md", "---\npublish: true\n---\nPublic");
        blog.ok("sync", vault);
        blog.file("last/todays-diary.md", "Written after the last sync");
        blog.file("last/last.md", "---\npublish: false\n---\nPublic");
        assertThat(blog.run("sync", vault).expect(1).err()).contains("whole vault");
        Stream.of("/blog/last", "/blog/todays-diary")
                .forEach(path -> site.get(path).expect(404));
    }

    @Test
    void aTableDropsTheNotesThatWereWithdrawnOnTheServer() throws IOException {
        Path vault = vault("books");
        blog.file("books/shelf.md", TABLE);
        for (String note : List.of("unpublished", "deleted", "purged", "kept")) {
            blog.file("books/" + note + ".md", "---\nverdict: verdict-of-" + note + "\n---\nAbout " + note);
        }
        blog.ok("sync", vault);
        assertThat(site.get("/blog/shelf").text())
                .contains("verdict-of-unpublished", "verdict-of-deleted", "verdict-of-purged");
        blog.ok("update", "unpublished", "--unpublish");
        blog.ok("delete", "deleted");
        assertThat(blog.ok("purge", "purged", "--yes").out())
                .contains("the post shelf, which quotes it")
                .doesNotContain("the post kept");
        blog.run("sync", vault);
        assertThat(site.get("/blog/shelf").html().select(".prose td").eachText())
                .containsExactly("kept", "verdict-of-kept", "shelf");
        blog.ok("publish", vault.resolve("shelf.md"));
        assertThat(site.get("/blog/shelf").text()).containsOnlyOnce(">verdict-of-");
    }

    @Test
    void aPurgedPostDoesNotComeBackWhenAMoveChangesItsOldAddress() throws IOException {
        blog.file("eleventy/eleventy.config.js", "");
        Path file = blog.file("eleventy/posts/token.md", "---\ntitle: Token\n---\nThe token is 1234.");
        blog.ok("sync", blog.folder.resolve("eleventy"));
        blog.ok("purge", "token", "--yes");
        Files.move(file, blog.file("eleventy/posts/old/index.txt", "").resolveSibling("token.md"));
        assertThat(blog.run("sync", blog.folder.resolve("eleventy")).expect(1).err())
                .contains("was purged");
        site.get("/blog/token").expect(404);
    }

    @Test
    void aPurgedPostWhoseFileIsRenamedAndEditedGetsAWarning() throws IOException {
        Path file = blog.file("redone/leak.md", "# Our new queue\n\nThe token is 5678.");
        blog.ok("sync", file.getParent());
        blog.ok("purge", "leak", "--yes");

        Files.writeString(move("redone/leak.md", "redone/2020/queue.md"), "# Our new queue\n\nThe token is gone.");

        assertThat(blog.ok("sync", file.getParent()).err()).contains("queue.md: A post with this title", "was purged");
    }

    @Test
    void aTableQuotesNoNoteOutsideTheFolderThatIsSynced() throws IOException {
        vault("partly");
        blog.file("partly/journal/outside.md", "---\nverdict: verdict-of-outside\n---\nText");
        blog.ok("sync", blog.file("partly/blog/overview.md", TABLE).getParent());
        assertThat(site.get("/blog/overview").expect(200).text()).doesNotContain("outside");
    }

    @Test
    void aTableDropsAWithdrawnNoteThatIsRenamedAndEdited() throws IOException {
        Path vault = vault("renamed");
        String note = "---\nverdict: verdict-of-renamed\n---\n"
                + "A renamed note keeps most of its words, as this one does. ".repeat(3);
        blog.file("renamed/ledger.md", TABLE);
        Path file = blog.file("renamed/first-name.md", note);
        blog.ok("sync", vault);
        blog.ok("delete", "first-name");
        Files.delete(file);
        blog.file("renamed/second-name.md", note + "\nOne more line.");
        blog.run("sync", vault);
        assertThat(site.get("/blog/ledger").expect(200).text()).doesNotContain("verdict-of-renamed");
    }

    @Test
    void aWithdrawalThatFailsSaysThatReadersStillSeeThePost() throws IOException {
        Path folder = blog.file("typo/typo.md", "# Typo").getParent();
        blog.ok("sync", folder);
        blog.file("typo/typo.md", "---\ntitle: Typo\ndraft:true\n---\nText");
        assertThat(blog.run("sync", folder).expect(1).err()).contains("Readers still see its post", "--unpublish");

        blog.file("typo/typo.md", "---\ntitle: [Typo\nstatus: private\n---\nText");
        assertThat(blog.run("sync", folder).expect(1).err()).contains("Readers still see its post");
        blog.file("typo/typo.md", "---\ntitle: [Typo\ndraft: false\n---\nText");
        assertThat(blog.run("sync", folder).expect(1).err()).doesNotContain("Readers still see its post");
    }
}
