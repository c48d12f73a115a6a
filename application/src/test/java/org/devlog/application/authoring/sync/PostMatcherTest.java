package org.devlog.application.authoring.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.authoring.sync.FileOutcome.Kind;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.domain.address.Slug;
import org.devlog.format.text.LineMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostMatcherTest {
    private static final String STORY =
            "We moved the queue to SQLite, and measured how long each write took on a small server.";

    private final Instance blog = new Instance(new InMemoryBlog().ports());
    private final Folder notes = new Folder(blog, "/notes/");

    @Test
    void aRenamedFileKeepsItsPostWithoutAWarning() {
        notes.sync("old.md", "# A\n\n" + STORY);
        FileOutcome renamed =
                notes.file("new.md", "# A\n\n" + STORY).gone("old.md").sync();
        assertThat(renamed.warnings()).isEmpty();
        assertThat(blog.visibleSlugs()).containsExactly("new");
        assertThat(renamed.post().addresses().formerSlugs()).containsExactly("old");
    }

    @Test
    void anIdenticalFileWinsOverTheSlug() {
        notes.sync("a.md", "# First");
        long second = notes.sync("b.md", "# Second").post().id();
        assertThat(notes.file("2024/a.md", "# Second")
                        .gone("a.md", "b.md")
                        .sync()
                        .post()
                        .id())
                .isEqualTo(second);
    }

    @Test
    void ofTwoIdenticalFilesThatHaveGoneTheOneWithTheSlugWins() {
        long first = notes.sync("a.md", "# Same").post().id();
        notes.sync("b.md", "# Same");
        assertThat(notes.file("2024/a.md", "# Same")
                        .gone("a.md", "b.md")
                        .sync()
                        .post()
                        .id())
                .isEqualTo(first);
    }

    @Test
    void theMostSimilarFileTakesOverThePostOfAFileThatHasGone() {
        long id = notes.sync("old.md", "# A\n\n" + STORY).post().id();
        List<FileOutcome> outcomes = notes.syncAll(
                notes.file("far.md", "# A\n\n" + STORY + " Then came a second part about indexes.")
                        .gone("old.md"),
                notes.file("near.md", "# A\n\n" + STORY + " Done."));
        assertThat(outcomes).extracting(FileOutcome::kind).containsExactly(Kind.CREATED, Kind.UPDATED);
        assertThat(outcomes.get(1).post().id()).isEqualTo(id);
        assertThat(outcomes.get(1).warnings()).singleElement().asString().contains("similar to old.md");
    }

    @Test
    void anUnrelatedFileMakesANewPost() {
        notes.sync("old.md", "# A\n\n" + STORY);
        assertThat(notes.file("new.md", "# Bread\n\nFlour, water, salt.")
                        .gone("old.md")
                        .sync()
                        .kind())
                .isEqualTo(Kind.CREATED);
    }

    @ParameterizedTest
    @CsvSource({"Week 2, 2024-03-08, CREATED", "Week 1, 2024-03-08, UPDATED", "Week 2, 2024-03-01, UPDATED"})
    void aSimilarFileIsAnotherPostIfBothItsTitleAndItsDateDiffer(String title, String date, Kind expected) {
        notes.sync("old.md", "---\ntitle: Week 1\ndate: 2024-03-01\n---\n" + STORY);
        String text = "---\ntitle: " + title + "\ndate: " + date + "\n---\n" + STORY;
        assertThat(notes.file("new.md", text).gone("old.md").sync().kind()).isEqualTo(expected);
    }

    @Test
    void aNewFileNeverTakesThePostOfAnotherFileInTheFolder() {
        notes.sync("a/x.md", "# One");
        assertThat(notes.file("b/x.md", "# Two").force().sync().post().slug()).hasToString("x-2");
        assertThat(blog.post("x").title()).isEqualTo("One");
    }

    @Test
    void aNewFileNeverTakesThePostOfAFileThatIsPublishedWithIt() {
        notes.sync("a/x.md", "---\nslug: y\n---\n# One");
        List<FileOutcome> outcomes =
                notes.publishAll(notes.file("y.md", "# Two"), notes.file("a/x.md", "---\ndate: soon\n---\n# Broken"));
        assertThat(outcomes).extracting(FileOutcome::kind).containsExactly(Kind.CREATED, Kind.FAILED);
        assertThat(blog.post("y").title()).isEqualTo("One");
    }

    @Test
    void aPostThatWasEditedElsewhereDoesNotGiveUpItsSlug() {
        notes.sync("a.md", "# A");
        notes.sync("b.md", "# B");
        blog.posts.change(
                Folder.AUTHOR, "b", PostInput.builder().title("Edited").build(), post -> true);
        List<FileOutcome> outcomes = notes.syncAll(
                notes.file("a.md", "---\nslug: b\n---\n# A"), notes.file("b.md", "---\nslug: a\n---\n# B"));
        assertThat(outcomes.get(1).kind()).isEqualTo(Kind.CONFLICT);
        assertThat(outcomes.get(1).post().slug()).hasToString("b");
    }

    @Test
    void filesCanSwapTheirSlugs() {
        notes.sync("a.md", "# A");
        notes.sync("b.md", "# B");
        List<FileOutcome> outcomes = notes.syncAll(
                notes.file("a.md", "---\nslug: b\n---\n# A"), notes.file("b.md", "---\nslug: a\n---\n# B"));
        assertThat(outcomes).noneMatch(FileOutcome::slugTaken);
        assertThat(blog.post("a").title()).isEqualTo("B");
        assertThat(blog.post("b").title()).isEqualTo("A");
    }

    @Test
    void aFileGetsTheSlugThatALaterFileGivesUp() {
        notes.sync("a.md", "# A");
        notes.syncAll(
                notes.file("new.md", "---\nslug: a\n---\n# New"), notes.file("a.md", "---\nslug: moved\n---\n# A"));
        assertThat(blog.post("a").title()).isEqualTo("New");
        assertThat(blog.history.of("moved")).extracting(Revision::action).containsExactly("created", "synced");
    }

    @Test
    void aPostKeepsItsSlugWhenTheNewOneIsTaken() {
        notes.sync("a.md", "# A");
        notes.sync("b.md", "# B");
        FileOutcome outcome = notes.sync("b.md", "---\nslug: a\n---\n# B, changed");
        assertThat(outcome.slugTaken()).isTrue();
        assertThat(outcome.post().slug()).hasToString("b");
    }

    @Test
    void aDigestSlugOfTheFirstReleaseIsKept() {
        String digestSlug = Slug.fromText("привет").value();
        notes.file("привет.md", "# Hi")
                .hints(new FileHints(digestSlug, null, LineMap.IDENTITY))
                .sync();
        assertThat(notes.sync("привет.md", "# Hi again").post().slug()).hasToString(digestSlug);
        assertThat(notes.sync("мир.md", "# World").post().slug()).hasToString("mir");
    }
}
