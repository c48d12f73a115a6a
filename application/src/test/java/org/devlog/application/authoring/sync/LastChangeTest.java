package org.devlog.application.authoring.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.application.origin.LastChange;
import org.devlog.domain.post.Post;
import org.junit.jupiter.api.Test;

class LastChangeTest {
    private static final String OLD_FILE = "---\ndate: 2019-05-01\n---\n# A\n\nFirst";

    private final Instance blog = new Instance(new InMemoryBlog().ports());
    private final Folder notes = new Folder(blog, "/notes/");

    private Instant lastChange() {
        return LastChange.of(blog.post("a"), ZoneOffset.UTC);
    }

    private Instant nextDay() {
        blog.clock.advance(Duration.ofDays(1));
        return blog.clock.instant();
    }

    private void moveFolder() {
        blog.folders.move(Folder.AUTHOR, "/notes/", "/moved/", List.of("a.md"), new FolderPosts.Mover("", Set.of()));
    }

    @Test
    void anOldPostHasItsOwnDateUntilItsContentChanges() {
        notes.sync("a.md", OLD_FILE);
        assertThat(lastChange()).isEqualTo("2019-05-01T00:00:00Z");
        nextDay();
        notes.sync("a.md", OLD_FILE.replace("date: ", "date:   "));
        assertThat(lastChange()).isEqualTo("2019-05-01T00:00:00Z");

        Instant edited = nextDay();
        notes.sync("a.md", OLD_FILE + " and second");
        assertThat(lastChange()).isEqualTo(edited);
        nextDay();
        moveFolder();
        assertThat(lastChange()).isEqualTo(edited);
    }

    @Test
    void anEditElsewhereIsAChangeAndPullingItIsNot() {
        notes.sync("a.md", OLD_FILE);
        Instant edited = nextDay();
        Post post = blog.posts
                .change(Folder.AUTHOR, "a", PostInput.builder().title("B").build(), any -> true)
                .post();
        nextDay();
        blog.pulling.markPulled(Folder.AUTHOR, post.id(), post.version(), "/notes/a.md", "a.md", "laptop");
        nextDay();
        notes.file("a.md", OLD_FILE.replace("# A", "# B")).pulled().sync();
        assertThat(lastChange()).isEqualTo(edited);
    }

    @Test
    void theFrontMattersOwnUpdateWins() {
        notes.sync("a.md", OLD_FILE.replace("date:", "lastmod: 2020-02-03\ndate:"));
        assertThat(lastChange()).isEqualTo("2020-02-03T00:00:00Z");
    }
}
