package org.devlog.application.authoring.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.authoring.sync.FileOutcome.Kind;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Post;
import org.junit.jupiter.api.Test;

class PullingTest {
    private final Instance blog = new Instance(new InMemoryBlog().ports());
    private final Folder notes = new Folder(blog, "/notes/");
    private final long id = notes.sync("a.md", "# A\n\nfirst").post().id();

    private Post edit(String slug, String text) {
        return blog.posts
                .change(
                        Folder.AUTHOR,
                        slug,
                        PostInput.builder().content(PostText.of(text)).build(),
                        post -> true)
                .post();
    }

    private void markPulled(Post post) {
        blog.pulling.markPulled(Folder.AUTHOR, post.id(), post.version(), "/notes/a.md", "a.md", "laptop");
    }

    @Test
    void editedPostsOfTheFolderAndPostsWithoutAFileArePending() {
        notes.sync("same.md", "# Same");
        new Folder(blog, "/other/").sync("other.md", "# Other");
        blog.create(Instance.input("Typed", "x"));
        blog.create(Instance.input("Dropped", "x"));
        blog.posts.delete(Folder.AUTHOR, "dropped", post -> true);
        edit("a", "second");
        edit("other", "second");
        assertThat(blog.pulling.pending(Folder.AUTHOR, "/notes/"))
                .extracting(Post::title)
                .containsExactlyInAnyOrder("A", "Typed");
    }

    @Test
    void theBaseOfAMergeIsWhatTheFileLastMatched() {
        markPulled(edit("a", "second"));
        edit("a", "third");
        assertThat(blog.pulling.versions(id, "a.md", true).current().text()).contains("third");
        assertThat(blog.pulling.versions(id, "a.md", true).base().text()).contains("second");
        assertThat(blog.pulling.versions(id, "a.md", false).base().text()).contains("first");
        assertThat(blog.pulling
                        .versions(blog.create(Instance.input("Typed", "x")).id(), "typed.md", true)
                        .base())
                .isNull();
    }

    @Test
    void onlyTheCheckoutThatPulledAnEditMayOverwriteIt() {
        markPulled(edit("a", "second"));
        assertThat(notes.sync("a.md", "# A\n\nmerged").kind()).isEqualTo(Kind.CONFLICT);
        assertThat(notes.file("a.md", "# A\n\nmerged").pulled().sync().kind()).isEqualTo(Kind.UPDATED);
    }

    @Test
    void aPulledScheduleEndsWhenTheFileDropsItsDate() {
        PostInput scheduled = PostInput.builder()
                .publishedAt(Instant.parse("2030-01-01T00:00:00Z"))
                .build();
        markPulled(
                blog.posts.change(Folder.AUTHOR, "a", scheduled, post -> true).post());
        notes.file("a.md", "# A\n\nfirst").pulled().sync();
        assertThat(blog.visibleSlugs()).containsExactly("a");
    }

    @Test
    void aPulledFileNamesThePostsSeries() {
        blog.posts.change(
                Folder.AUTHOR, "a", PostInput.builder().series("Parts").build(), post -> true);
        assertThat(blog.pulling.versions(id, "a.md", false).current().text()).contains("Parts");
    }

    @Test
    void anEditAfterAPullIsAConflictAgain() {
        markPulled(edit("a", "second"));
        edit("a", "third");
        assertThat(notes.file("a.md", "# A\n\nmerged").pulled().sync().kind()).isEqualTo(Kind.CONFLICT);
    }

    @Test
    void anOutdatedVersionCannotBeMarkedAsPulled() {
        Post second = edit("a", "second");
        edit("a", "third");
        assertThatThrownBy(() -> markPulled(second)).isInstanceOf(Failure.Stale.class);
    }

    @Test
    void aPositionPastTheEndOfTheSeriesStaysAsTheFileGaveIt() {
        notes.sync("a.md", "---\nseries: Parts\nseries_position: 5\n---\n# A\n\nfirst");
        edit("a", "second");
        Pulling.Versions versions = blog.pulling.versions(id, "a.md", false);
        assertThat(List.of(versions.base().text(), versions.current().text()))
                .allMatch(file -> file.contains("series_position: 5"));
    }

    @Test
    void aPulledPositionDoesNotUndoALaterReorder() {
        blog.create(Instance.input("Other", "x").series("Parts"));
        markPulled(blog.posts
                .change(Folder.AUTHOR, "a", PostInput.builder().series("Parts").build(), post -> true)
                .post());
        blog.series.reorder(Folder.AUTHOR, "parts", List.of("a", "other"));
        String pulledFile = "---\nseries: Parts\nseries_position: 2\n---\n# A\n\nfirst";
        assertThat(notes.file("a.md", pulledFile).pulled().sync().kind()).isEqualTo(Kind.CONFLICT);
    }
}
