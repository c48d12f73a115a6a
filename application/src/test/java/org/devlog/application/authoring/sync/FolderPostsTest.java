package org.devlog.application.authoring.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.authoring.sync.FileOutcome.Kind;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.application.origin.SyncMark;
import org.devlog.domain.Digest;
import org.devlog.domain.post.Post;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FolderPostsTest {
    private final Instance blog = new Instance(new InMemoryBlog().ports());
    private final Folder notes = new Folder(blog, "/notes/");

    @BeforeEach
    void addPosts() {
        notes.sync("a.md", "# A");
        notes.sync("b.md", "# B");
        new Folder(blog, "/other/").sync("c.md", "# C");
        blog.create(Instance.input("Typed", "x"));
    }

    @Test
    void aFolderListsItsDeletedPostsToo() {
        blog.posts.delete(Folder.AUTHOR, "b", post -> true);
        assertThat(blog.folders.inFolder(Folder.AUTHOR, "/notes/"))
                .extracting(Post::title)
                .containsExactlyInAnyOrder("A", "B");
    }

    @Test
    void postsOfOtherFoldersAreFoundByFileNameOrDigest() {
        assertThat(blog.folders.similarInOtherFolders(Folder.AUTHOR, "/other/", Set.of("a.md", "c.md"), Set.of()))
                .extracting(Post::title)
                .containsExactly("A");
        assertThat(blog.folders.similarInOtherFolders(Folder.AUTHOR, "/other/", Set.of(), Set.of(Digest.of("# B"))))
                .extracting(Post::title)
                .containsExactly("B");
    }

    @Test
    void aMovedFolderKeepsItsPostsAndIsTheSourceOfItsUnchangedFiles() {
        blog.folders.move(
                Folder.AUTHOR,
                "/notes/",
                "/new/",
                List.of("a.md", "b.md"),
                new FolderPosts.Mover("desktop", Set.of("a.md")));
        assertThat(SyncMark.of(blog.post("a").origin()).source()).isEqualTo("desktop");
        assertThat(SyncMark.of(blog.post("b").origin()).source()).isEqualTo("laptop");
        assertThat(blog.post("c").origin().location()).isEqualTo("/other/c.md");
        assertThat(new Folder(blog, "/new/").sync("b.md", "# Changed").kind()).isEqualTo(Kind.UPDATED);
    }

    @Test
    void aPostThatWasEditedElsewhereIsPrunedOnlyByForce() {
        blog.posts.change(
                Folder.AUTHOR, "a", PostInput.builder().title("Edited").build(), post -> true);
        Set<String> gone = Set.of("/notes/a.md");
        assertThat(blog.folders.prune(Folder.AUTHOR, gone, "", false, false))
                .extracting(FileOutcome::kind)
                .containsExactly(Kind.CONFLICT);
        assertThat(blog.visibleSlugs()).contains("a");
        assertThat(blog.folders.prune(Folder.AUTHOR, gone, "", true, false))
                .extracting(FileOutcome::kind)
                .containsExactly(Kind.UPDATED);
        assertThat(blog.visibleSlugs()).containsExactlyInAnyOrder("b", "c", "typed");
    }
}
