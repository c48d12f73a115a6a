package org.devlog.cli.checkout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckoutTest {
    private Workspace workspace;

    @BeforeEach
    void makeWorkspace(@TempDir Path folder) {
        workspace = new Workspace(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "git@git.example:me/blog.git",
                "https://git.example/me/blog",
                "ssh://git@git.example/me/blog.git/",
                "https://me:token@git.example/me/blog.git"
            })
    void everySpellingOfARemoteGivesTheSameLocation(String remote) throws IOException {
        WorkingCopy copy = workspace
                .repository("blog")
                .git("remote", "add", "origin", remote)
                .write("posts/a.md", "A");
        assertThat(Folder.at(copy.root().resolve("posts")).location()).isEqualTo("git.example/me/blog/posts/");
    }

    @Test
    void aFileKeepsTheTimeOfItsFirstCommitThroughARename() throws IOException {
        WorkingCopy copy =
                workspace.repository("blog").write("notes/a.md", "Apples").commit();
        Instant first = copy.open().history().orElseThrow().head().orElseThrow().time();
        copy.write("posts/b.md", "Bread")
                .git("mv", "notes/a.md", "posts/apples.md")
                .commit();
        Checkout posts = new WorkingCopy(workspace, copy.root().resolve("posts")).open();
        assertThat(posts.firstCommitOf("apples.md")).contains(first);
        assertThat(posts.firstCommitOf("b.md").orElseThrow()).isAfter(first);
        assertThat(workspace.cloneOf(copy, "job", "--depth=1").open().firstCommitOf("posts/b.md"))
                .isEmpty();
    }

    @Test
    void aFolderThatGitIgnoresAsAWholeIsReadAsIfItHadNoRepository() throws IOException {
        WorkingCopy copy = workspace
                .repository("home")
                .write(".gitignore", "blog/")
                .write("blog/a.md", "A")
                .commit();
        assertThat(copy.open().ignores("blog/a.md")).isTrue();
        Checkout blog = new WorkingCopy(workspace, copy.root().resolve("blog")).open();
        assertThat(blog.ignores("a.md")).isFalse();
        assertThat(blog.history()).isEmpty();
    }

    @Test
    void aChangedImageMakesItsPostUncommitted() throws IOException {
        WorkingCopy copy = workspace
                .repository("blog")
                .write("a.md", "![](a.png)")
                .write("a.png", "one")
                .commit();
        assertThat(Source.parse(copy.sync("a.md", 1).source()).orElseThrow().uncommitted())
                .isFalse();
        assertThat(Source.parse(copy.write("a.png", "two").sync("a.md", 1).source())
                        .orElseThrow()
                        .uncommitted())
                .isTrue();
    }

    @Test
    void aSourceIsReadAsTheReleaseStoredIt() {
        String stored =
                "3f2a9c01b7de 9a1b2c3d uncommitted 1767225600500 " + "ab".repeat(20) + " 1767225000 0c1d2e3f4a5b";
        Source source = Source.parse(stored).orElseThrow();
        assertThat(source.sentAt()).isEqualTo("2026-01-01T00:00:00.500Z");
        assertThat(source.earliestSuccessor()).isEqualTo("2026-01-01T00:00:00Z");
        assertThat(source.encoded()).isEqualTo(stored);
    }
}
