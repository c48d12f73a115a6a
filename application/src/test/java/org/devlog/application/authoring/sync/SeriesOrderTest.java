package org.devlog.application.authoring.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.junit.jupiter.api.Test;

class SeriesOrderTest {
    private final Instance blog = new Instance(new InMemoryBlog().ports());
    private final Folder notes = new Folder(blog, "/notes/");

    private Folder.Request part(String name, String keys) {
        return notes.file(name + ".md", "---\nseries: Parts\n" + keys + "\n---\nText of " + name);
    }

    private List<String> order() {
        return blog.view.edition().parts(blog.view.series("parts")).stream()
                .map(post -> post.slug().value())
                .toList();
    }

    @Test
    void newPartsJoinByDateAfterTheStoredOnes() {
        List<FileOutcome> outcomes = notes.syncAll(
                part("a", "date: 2024-03-03"), part("b", "date: 2024-03-01"), part("c", "date: 2024-03-02"));
        assertThat(outcomes).extracting(FileOutcome::path).containsExactly("a.md", "b.md", "c.md");
        assertThat(order()).containsExactly("b", "c", "a");

        notes.syncAll(part("a", "date: 2020-01-01"), part("d", "draft: true"), part("e", "date: 2019-01-01"));
        assertThat(order()).containsExactly("b", "c", "a", "e", "d");
    }

    @Test
    void aPartThatGivesItsPositionGetsIt() {
        notes.syncAll(part("a", "date: 2020-01-01"), part("b", "series_position: 2"), part("c", "series_position: 1"));
        assertThat(order()).containsExactly("c", "b", "a");
    }

    @Test
    void storedPostsWithNoDateInTheirFilesJoinByTheirStoredDates() {
        notes.sync("b.md", "Text of b");
        blog.clock.advance(Duration.ofDays(1));
        notes.sync("a.md", "Text of a");
        notes.syncAll(part("a", ""), part("b", ""));
        assertThat(order()).containsExactly("b", "a");
    }
}
