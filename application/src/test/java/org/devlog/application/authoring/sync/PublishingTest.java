package org.devlog.application.authoring.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.PurgedFiles;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.authoring.sync.FileOutcome.Kind;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.application.origin.SyncMark;
import org.devlog.domain.Digest;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.format.Warning;
import org.devlog.format.text.LineMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishingTest {
    private final Instance blog = new Instance(new InMemoryBlog().ports());
    private final Folder notes = new Folder(blog, "/notes/");
    private final Folder copy = new Folder(blog, "/copy/");

    private void editElsewhere(String slug) {
        blog.posts.change(
                Folder.AUTHOR, slug, PostInput.builder().title("Edited").build(), post -> true);
    }

    @Test
    void aConflictSaysWhyThePostWasLeftAlone() {
        blog.create(Instance.input("Typed", "x"));
        notes.sync("edited.md", "# A");
        editElsewhere("edited");
        notes.sync("deleted.md", "# B");
        blog.posts.delete(Folder.AUTHOR, "deleted", post -> true);
        copy.sync("other.md", "# C");
        assertThat(notes.sync("typed.md", "# New").error().message())
                .contains("did not come from this file, so", "devlog pull");
        assertThat(notes.sync("edited.md", "# New").error().message()).contains("was edited elsewhere");
        assertThat(notes.sync("deleted.md", "# New").error().message()).contains("was deleted");
        assertThat(notes.sync("other.md", "# New").error().message()).contains("but from /copy/other.md");
    }

    @Test
    void publishingOneFileOverwritesAnEditWithAWarning() {
        notes.sync("a.md", "# A");
        editElsewhere("a");
        FileOutcome outcome = notes.file("a.md", "# New").publish();
        assertThat(outcome.post().title()).isEqualTo("New");
        assertThat(outcome.warnings()).singleElement().asString().contains("replaced revision 2");
        assertThat(blog.history.revision("a", 3).action()).isEqualTo("published");
    }

    @Test
    void aCopyOfAFileTakesItsPostOnlyByForce() {
        notes.sync("a.md", "# A");
        FileOutcome outcome = copy.sync("a.md", "# A");
        assertThat(outcome.kind()).isEqualTo(Kind.UNCHANGED);
        assertThat(outcome.warnings()).singleElement().asString().contains("copy of /notes/a.md");
        assertThat(blog.post("a").origin().location()).isEqualTo("/notes/a.md");
        copy.file("a.md", "# A").force().sync();
        assertThat(blog.post("a").origin().location()).isEqualTo("/copy/a.md");
    }

    @Test
    void aFileThatMatchesAnEditEndsTheConflict() {
        notes.sync("a.md", "---\ntitle: A\n---\nText");
        editElsewhere("a");
        assertThat(notes.sync("a.md", "---\ntitle: Edited\n---\nText").kind()).isEqualTo(Kind.UNCHANGED);
        assertThat(notes.sync("a.md", "---\ntitle: Later\n---\nText").kind()).isEqualTo(Kind.UPDATED);
    }

    @Test
    void anUnchangedFileAddsNoRevisionUnlessItsDigestIsNew() {
        notes.sync("a.md", "---\ntitle: A\n---\nText");
        notes.file("a.md", "---\ntitle: A\n---\nText")
                .hints(new FileHints(null, null, LineMap.parse("2:3")))
                .sync();
        assertThat(blog.history.of("a")).hasSize(1);
        String requoted = "---\ntitle: \"A\"\n---\nText";
        assertThat(notes.sync("a.md", requoted).kind()).isEqualTo(Kind.UNCHANGED);
        assertThat(SyncMark.of(blog.post("a").origin()).digest()).isEqualTo(Digest.of(requoted));
    }

    @Test
    void aFileWithAnOverlongLocationIsRefused() {
        assertThat(notes.sync("a".repeat(2_000) + ".md", "# A").error().message())
                .startsWith("location is longer");
    }

    @Test
    void flagsWinOverTheFileAndCountAsAnEdit() {
        assertThat(notes.file("a.md", "# A")
                        .flags(PostInput.builder().title("Flag"))
                        .publish()
                        .post()
                        .title())
                .isEqualTo("Flag");
        assertThat(notes.sync("a.md", "# A").kind()).isEqualTo(Kind.CONFLICT);
    }

    @Test
    void aFileWithoutATitleIsTitledByItsName() {
        assertThat(notes.sync("2024-03-01-My trip.md", "Text").post().title()).isEqualTo("My trip");
    }

    @Test
    void anUpdateChangesOnlyWhatItIsAskedTo() {
        blog.create(Instance.input("A", "old").subtitle("Kept"));
        Post contentOnly = notes.file("x.md", "---\ntitle: B\n---\nnew")
                .updating("a")
                .contentOnly()
                .publish()
                .post();
        assertThat(contentOnly.title()).isEqualTo("A");
        assertThat(blog.view.markdown(contentOnly)).contains("new");
        Post updated = notes.file("x.md", "---\ntitle: B\n---\nnew")
                .updating("a")
                .publish()
                .post();
        assertThat(updated.title()).isEqualTo("B");
        assertThat(updated.details().subtitle()).isEqualTo("Kept");
    }

    @ParameterizedTest
    @CsvSource({"2020-01-01T00:00:00Z, 2020-01-01T00:00:00Z", "2030-01-01T00:00:00Z, 2025-06-01T12:00:00Z"})
    void aNewPostGetsTheDateOfItsFirstCommitUnlessThatIsInTheFuture(String committed, String expected) {
        FileHints hints = new FileHints(null, Instant.parse(committed), LineMap.IDENTITY);
        assertThat(notes.file("a.md", "# A").hints(hints).sync().post().date()).isEqualTo(expected);
        assertThat(notes.file("b.md", "---\ndate: 2021-01-01\n---\n# B")
                        .hints(hints)
                        .sync()
                        .post()
                        .date())
                .isEqualTo("2021-01-01T00:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({"2030-01-01, 2025-06-01T12:00:00Z", "2020-01-01, 2020-01-01T00:00:00Z"})
    void removingAFutureDatePublishesNowAndRemovingAPastOneChangesNothing(String date, String expected) {
        notes.sync("a.md", "---\ndate: " + date + "\n---\n# A");
        assertThat(notes.sync("a.md", "# A").post().date()).isEqualTo(expected);
    }

    @Test
    void aSeriesThatTheFileNeverNamedIsKept() {
        notes.sync("a.md", "# A");
        blog.posts.change(
                Folder.AUTHOR, "a", PostInput.builder().series("Parts").build(), post -> true);
        Post post = notes.sync("a.md", "# A, changed").post();
        assertThat(post.title()).isEqualTo("A, changed");
        assertThat(blog.view.edition().placeOf(post)).isPresent();
    }

    @Test
    void aTranslatedFileKeepsItsOldAddressAndFeedIdUnlessForced() {
        FileHints translated = new FileHints(null, null, LineMap.parse("2:3"));
        String changed = "---\naliases: [/2021/a]\nfeed_id: second\n---\n# A";
        notes.file("a.md", "---\naliases: [/2020/a]\nfeed_id: first\n---\n# A")
                .hints(translated)
                .sync();
        Post kept = notes.file("a.md", changed).hints(translated).sync().post();
        assertThat(kept.addresses().aliases()).containsExactly("/2021/a", "/2020/a");
        assertThat(kept.oldSite().feedId()).contains("first");
        Post forced =
                notes.file("a.md", changed).hints(translated).force().sync().post();
        assertThat(forced.addresses().aliases()).containsExactly("/2021/a");
        assertThat(forced.oldSite().feedId()).contains("second");
    }

    @Test
    void aFileSentWithoutItsImagesKeepsThoseThatItStillUses() {
        PostImage shown = upload("shown.png");
        PostImage cover = upload("cover.png");
        String text = "---\ntitle: A\ncover: cover.png\n---\n![](./shown.png)";
        notes.file("a.md", text + " ![](dropped.png)")
                .images(shown, cover, upload("dropped.png"))
                .sync();
        assertThat(notes.sync("a.md", text).post().images()).containsExactly(shown, cover);
        PostImage replacement = new PostImage(cover.id(), "shown.png", null, false);
        assertThat(notes.file("a.md", text).images(replacement).sync().post().images())
                .containsExactly(cover, replacement);
    }

    private PostImage upload(String name) {
        return new PostImage(
                blog.images.store(Folder.AUTHOR, name.getBytes(UTF_8)).id(), name, null, false);
    }

    @Test
    void aDryRunStoresNothingAndASyncThenChecksNoLinks() {
        String text = "# A\n\n[b](b.md)";
        assertThat(notes.file("a.md", text).dryRun().sync().brokenLinks()).isEmpty();
        assertThat(notes.file("a.md", text).dryRun().publish().brokenLinks()).hasSize(1);
        assertThat(blog.visibleSlugs()).isEmpty();
    }

    @Test
    void aWarningNamesTheLineOfTheFile() {
        FileOutcome outcome = notes.sync("a.md", "---\ntitle: A\n---\nText\n\n<script>alert(1)</script>");
        assertThat(outcome.warnings()).extracting(Warning::line).containsExactly(6);
    }

    @Test
    void aFileWithMergeConflictMarkersIsRefused() {
        assertThat(notes.sync("a.md", "# A\n\n<<<<<<< HEAD\nmine\n=======\ntheirs\n>>>>>>> main\n")
                        .kind())
                .isEqualTo(Kind.FAILED);
    }

    @Test
    void thePurgedTextOfAFileIsPublishedAgainOnlyByForce() {
        Post post = notes.sync("a.md", "# Secret").post();
        // InMemoryBlog cannot erase, so store what a purge leaves behind.
        blog.transactions.write(Folder.AUTHOR, transaction -> {
            transaction.save(PurgedFiles.remains(post, List.of(post), transaction.now()), PostText.of(""), "purged");
            return post;
        });
        assertThat(copy.sync("b.md", "# Secret").error().message()).contains("was purged");
        assertThat(notes.sync("a.md", "# Harmless").warnings())
                .singleElement()
                .asString()
                .contains("purge it again");
        assertThat(copy.file("b.md", "# Secret").force().sync().kind()).isEqualTo(Kind.CREATED);
    }
}
