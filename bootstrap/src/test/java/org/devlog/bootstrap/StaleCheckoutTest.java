package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.devlog.apimodel.Json;
import org.devlog.application.testing.Services;
import org.devlog.domain.Digest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A checkout that is behind undoes nothing, and the ordinary ways of using Git go through. */
@Tag(Services.SLOW)
class StaleCheckoutTest extends OnBothDatabases {
    private int count;
    private String remote;
    private Clone laptop;
    private Clone other;
    private String first;

    @BeforeEach
    void twoClonesOfThreePosts() throws IOException {
        remote = Clone.remote(blog, "blog" + ++count);
        laptop = Clone.of(blog, remote, "laptop" + count);
        first = name("first");
        for (String post : List.of("first", "second", "third")) {
            laptop.write(name(post), "# " + name(post) + "\n\nOne.\n\nBetween.\n\nEnd.\n");
        }
        laptop.commit().push().sync().expect(0);
        other = Clone.of(blog, remote, "other" + count);
    }

    private String name(String post) {
        return post + count + ".md";
    }

    private String stored(String post) {
        return site.get("/api/posts/" + post + count).expect(200).at("/data/content");
    }

    private Clone edit(Clone clone, String from, String to) throws IOException {
        return clone.write(first, clone.read(first).replace(from, to));
    }

    private Clone ci() throws IOException {
        return Clone.of(blog, remote, "ci-" + UUID.randomUUID(), "--depth=1");
    }

    @Test
    void aCloneThatHasNotPulledIsRefusedUntilItPullsOrForces() throws IOException {
        edit(laptop, "One", "Two")
                .write(name("newer"), "# Newer\n\nNew.")
                .commit()
                .push()
                .sync()
                .expect(0);
        other.write(name("own"), "# Own\n\nMine.").commit();
        assertThat(other.sync("--prune").expect(1).err())
                .contains("behind", first, name("newer"), "git pull", "--force");
        assertThat(stored("first") + stored("newer")).contains("Two", "New");
        site.get("/blog/own" + count).expect(404);

        other.git("pull", "--rebase", "origin", "main").push().sync("--prune").expect(0);
        laptop.sync("--prune").expect(1);
        laptop.sync("--prune", "--force").expect(0);
        site.get("/blog/own" + count).expect(404);
    }

    @Test
    void anOlderBranchOfTheSameCloneIsRefused() throws IOException {
        edit(laptop.git("branch", "older"), "One", "Two").commit().sync().expect(0);
        assertThat(laptop.git("checkout", "older").sync("--prune").expect(1).err())
                .contains("does not have in its history");
        edit(laptop, "End", "Diverged").commit().sync().expect(1);
        laptop.git("checkout", "main").git("reset", "--hard", "HEAD~").sync().expect(1);
        assertThat(stored("first")).contains("Two");
    }

    @Test
    void workThatWasSyncedBeforeItWasCommittedIsKeptToo() throws IOException {
        laptop.write(name("unsaved"), "# Unsaved\n\nText.").sync().expect(0);
        assertThat(other.sync("--prune").expect(1).err()).contains("before it was committed");
        stored("unsaved");
        edit(laptop, "One", "Two").sync().expect(0);
        other.sync().expect(1);
        edit(other, "End", "Mine").sync().expect(1);
        assertThat(blog.ok("publish", other.root.resolve(first), "--dry-run").err())
                .contains("replaces a version");

        edit(laptop, "Two", "Three").commit().push();
        assertThat(ci().sync("--prune").expect(0).err()).contains("replaces a version");
        assertThat(stored("first")).contains("Three");
    }

    @Test
    void aRebaseAnAmendAndARevertGoThrough() throws IOException {
        edit(laptop, "One", "Two").commit().sync().expect(0);
        edit(other, "End", "Upstream").commit().push();
        laptop.git("pull", "--rebase", "origin", "main").push();
        other.git("pull", "origin", "main").sync("--prune").expect(0);
        assertThat(stored("first")).contains("Two", "Upstream");

        edit(laptop, "Two", "Three").commit().sync().expect(0);
        edit(laptop, "Three", "Four")
                .git("commit", "-a", "--amend", "-m", "Reworded")
                .push()
                .sync()
                .expect(0);
        other.git("pull", "origin", "main");
        laptop.git("revert", "HEAD").sync("--prune").expect(0);
        assertThat(stored("first")).contains("Two");
        other.sync().expect(1);
    }

    @Test
    void aShallowCloneGoesThroughUnlessItIsAnOldJobRunAgain() throws IOException {
        Clone old = ci();
        edit(laptop, "One", "Two").git("rm", name("third")).commit().push();
        assertThat(ci().sync("--prune").expect(0))
                .matches(ran -> ran.out().contains("1 updated, 1 unchanged, 1 unpublished")
                        && ran.err().isEmpty());
        laptop.git("revert", "HEAD").push();
        Clone middle = ci();
        middle.sync("--prune").expect(0);
        assertThat(stored("first") + stored("third")).doesNotContain("Two");
        edit(laptop, "One", "Three").commit().push();
        ci().sync("--prune").expect(0);
        Stream.of(old, middle).forEach(job -> job.sync("--prune").expect(1));
    }

    @Test
    void aShallowCloneIsNotMadeNewByACommitOnAnOlderBranchOrOnTopOfItself() throws IOException {
        Clone stale = ci();
        edit(laptop, "One", "Two").commit().push().sync().expect(0);
        stale.write("README.md", "Later.").commit().sync("--prune").expect(1);
        other.write("README.md", "Later.").commit().git("push", "origin", "HEAD:feature");
        Clone job = Clone.of(blog, remote, "feature" + count, "--depth=1", "-b", "feature");
        assertThat(job.sync("--prune").expect(1).err()).contains("behind", "--unshallow");
        assertThat(stored("first")).contains("Two");
    }

    @Test
    void neitherAStaleCloneNorAPlainCopyTakesAFolderAway() throws IOException {
        Files.createDirectory(laptop.root.resolve("posts"));
        laptop.git("mv", first, name("second"), name("third"), "posts").commit().push();
        assertThat(blog.ok("sync", laptop.root.resolve("posts")).err()).contains("Recognised");
        laptop.git("mv", "posts", "content").commit();
        other.git("pull", "origin", "main");
        assertThat(blog.ok("sync", laptop.root.resolve("content")).err()).contains("Recognised");
        assertThat(blog.run("sync", other.root.resolve("posts")).expect(1).err())
                .contains("behind");

        for (String post : List.of(first, name("second"), name("third"))) {
            blog.file("copy" + count + "/" + post, laptop.read("content/" + post));
        }
        assertThat(blog.ok("sync", blog.folder.resolve("copy" + count)).err()).contains("is a copy");
        laptop.write("content/" + first, laptop.read("content/" + first) + "\nMore.\n");
        assertThat(blog.ok("sync", laptop.root.resolve("content")).out()).contains("1 updated");
    }

    @Test
    void aPostFromTheSameTemplateIsNotTakenForARename() throws IOException {
        String template = "---\ntitle: Week %d\ndate: 2024-01-0%<d\n---\n"
                + "The same headings and words, week after week. Again and again.\n".repeat(5);
        laptop.write(name("week-one"), template.formatted(1)).commit().sync().expect(0);
        laptop.git("rm", name("week-one")).write(name("week-two"), template.formatted(2));
        assertThat(laptop.sync().expect(0).out()).contains("1 created");
    }

    @Test
    void aStaleCloneNeitherRepublishesWhatWasPrunedNorUndoesARename() throws IOException {
        laptop.git("rm", name("third")).commit().sync("--prune").expect(0);
        other.sync().expect(1);
        site.get("/blog/third" + count).expect(404);
        laptop.push().git("mv", first, name("renamed")).sync().expect(0);
        other.git("pull", "origin", "main").sync().expect(1);
        site.get("/blog/first" + count).expect(301);
    }

    @Test
    void postsThatAnEarlierReleaseSentAreGuardedAndGoOnSyncing() throws IOException {
        Clock present = blog.commandClock;
        blog.commandClock = Clock.fixed(Instant.parse("2020-01-01T00:00:00Z"), ZoneOffset.UTC);
        edit(laptop, "One", "Two").commit().push();
        other.git("pull", "origin", "main");
        String text = edit(laptop, "Two", "Three").commit().read(first);
        blog.commandClock = present;
        String location = api.get("/api/sync").json().findValuesAsText("location").stream()
                .filter(one -> one.endsWith("/" + first))
                .findFirst()
                .orElseThrow();
        api.send(
                        "POST",
                        "/api/sync",
                        "application/json",
                        Json.bytes(Map.of(
                                "files",
                                Map.of(
                                        "location",
                                        location,
                                        "path",
                                        first,
                                        "fingerprint",
                                        Digest.of(text),
                                        "text",
                                        text))))
                .expect(200);

        other.sync("--prune").expect(1);
        edit(laptop, "Three", "Four").commit().push();
        ci().sync("--prune").expect(0);
        assertThat(stored("first")).contains("Four");
    }

    @Test
    void whatGitIgnoresIsSkippedAndCountedUnlessItsFolderIsNamed() throws IOException {
        laptop.write(".gitignore", "scratch/\n*.local.md\nfirst*\n")
                .write("scratch/" + name("jot"), "# Jot")
                .write("a.local.md", "# Local");
        assertThat(laptop.sync("--prune").expect(0).out()).contains("0 created", "3 unchanged", "2 ignored by Git");
        site.get("/blog/jot" + count).expect(404);
        assertThat(blog.ok("sync", laptop.root.resolve("scratch")).out())
                .contains("1 created")
                .doesNotContain("ignored");
    }

    @Test
    void aRenamedRepositoryOrARemoteWithAPortIsTheSameFolder() throws IOException {
        for (String address :
                List.of("ssh://git@git.example/me/renamed" + count, "ssh://git@git.example:2222/me/renamed" + count)) {
            edit(laptop.git("remote", "set-url", "origin", address), "End", "End" + address.length())
                    .commit();
            assertThat(laptop.sync("--prune").expect(0))
                    .matches(ran -> ran.err().contains("Recognised")
                            && ran.out().contains("0 created, 1 updated, 2 unchanged"));
        }
        assertThat(laptop.git("rm", name("third")).sync("--prune").expect(0).out())
                .contains("1 unpublished");
        assertThat(other.sync("--prune").expect(1).err()).contains("behind");
    }
}
