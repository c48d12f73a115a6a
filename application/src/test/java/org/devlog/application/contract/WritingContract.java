package org.devlog.application.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.devlog.application.contract.Instance.input;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.devlog.application.authoring.links.LinkCheck;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.authoring.posts.PostWriting;
import org.devlog.application.authoring.posts.WrittenPost;
import org.devlog.application.authoring.series.SeriesWriting;
import org.devlog.application.authoring.sync.FileBatch;
import org.devlog.application.authoring.sync.FileHints;
import org.devlog.application.authoring.sync.FileOutcome;
import org.devlog.application.authoring.sync.SentFile;
import org.devlog.application.reading.Lookup;
import org.devlog.application.storage.BlogReader;
import org.devlog.domain.Digest;
import org.devlog.domain.Failure;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.devlog.format.Warning;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Tests the author's use cases on a storage adapter. Extend it, and return the adapter's ports. */
public abstract class WritingContract {
    private static final String ME = "tester";
    private static final String FOLDER = "/notes/";

    private Storage storage;
    private Instance blog;

    protected abstract Storage emptyBlog() throws Exception;

    @BeforeEach
    void open() throws Exception {
        storage = emptyBlog();
        blog = new Instance(storage);
    }

    private List<FileOutcome> sync(boolean force, Set<String> gone, String... pathsAndTexts) {
        List<SentFile> files = IntStream.range(0, pathsAndTexts.length / 2)
                .mapToObj(i -> new SentFile(
                        FOLDER + pathsAndTexts[2 * i],
                        pathsAndTexts[2 * i],
                        Digest.of(pathsAndTexts[2 * i + 1]),
                        pathsAndTexts[2 * i + 1],
                        List.of(),
                        null,
                        false,
                        "",
                        false,
                        FileHints.NONE))
                .toList();
        return blog.publishing.publish(
                ME, new FileBatch(files, FOLDER, gone, Set.of(), force, false, true, PostInput.NOTHING));
    }

    private List<FileOutcome> sync(String... pathsAndTexts) {
        return sync(false, Set.of(), pathsAndTexts);
    }

    private WrittenPost change(String post, PostInput.Builder input) {
        return blog.posts.change(ME, post, input.build(), anyVersion -> true);
    }

    private List<String> parts(String series) {
        Edition edition = blog.view.edition();
        return edition.parts(Lookup.series(edition, series)).stream()
                .map(post -> post.slug().value())
                .toList();
    }

    @Test
    void madeUpSlugsAreNumberedAndAskedForOnesRefused() {
        blog.create(input("Hello", "a"));
        assertThat(blog.create(input("Hello", "b")).slug()).hasToString("hello-2");
        assertThatThrownBy(() -> blog.create(input("Other", "c").slug("hello").series("New")))
                .isInstanceOf(Failure.Taken.class);
        assertThat(change("hello", PostInput.builder().title("Renamed")).post().slug())
                .hasToString("hello");
        assertThat(new Instance(storage).view.edition().series()).isEmpty();
    }

    @Test
    void theSecondOfTwoEditsFromOneVersionIsRefused() {
        blog.create(input("A", "first"));
        Instance other = new Instance(storage);
        Predicate<Post> first = post -> post.stamp().revision() == 1;
        blog.posts.change(ME, "a", input("A", "mine").build(), first);
        assertThatThrownBy(
                        () -> other.posts.change(ME, "a", input("A", "theirs").build(), first))
                .isInstanceOf(Failure.Stale.class);
        assertThat(other.html("a")).contains("mine");
    }

    @Test
    void racingInstancesShareNoSlugOrPosition() {
        List<Instance> instances = List.of(blog, new Instance(storage), new Instance(storage));
        instances.stream()
                .map(instance -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, 6)
                                .forEach(i -> instance.create(
                                        input("Same", "x").series("Race").seriesPosition(1))),
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        blog.live.refresh();
        assertThat(parts("race"))
                .hasSize(18)
                .doesNotHaveDuplicates()
                .containsExactlyInAnyOrderElementsOf(blog.visibleSlugs());
    }

    @Test
    void aRepeatedRequestMakesOnePost() {
        PostWriting.IdempotencyKey once = new PostWriting.IdempotencyKey("key", "request");
        Post post = blog.posts.create(ME, input("A", "x").build(), once).post();
        assertThat(new Instance(storage)
                        .posts
                        .create(ME, input("A", "x").build(), once)
                        .post())
                .isEqualTo(post);
        assertThatThrownBy(() ->
                        blog.posts.create(ME, input("B", "y").build(), new PostWriting.IdempotencyKey("key", "other")))
                .hasMessageContaining("different request");
    }

    @Test
    void aScheduledPostAppearsByTheClockAlone() {
        blog.create(input("Soon", "x").publishedAt(blog.clock.instant().plusSeconds(60)));
        assertThat(blog.visibleSlugs()).isEmpty();
        blog.clock.advance(Duration.ofSeconds(60));
        assertThat(blog.visibleSlugs()).containsExactly("soon");
    }

    @Test
    void aDeletedPostComesBackWithItsTextAndPlace() {
        Stream.of("A", "B", "C")
                .forEach(title -> blog.create(input(title, "old\nsame").series("Parts")));
        change("b", input("B", "new\nsame"));
        assertThat(blog.history.diff("b", 2)).contains("-old\n+new\n same");
        blog.posts.delete(ME, "b", anyVersion -> true);
        assertThat(parts("parts")).containsExactly("a", "c");

        blog.history.revert(ME, "b", 1);

        assertThat(parts("parts")).containsExactly("a", "b", "c");
        assertThat(blog.html("b")).contains("old");
        assertThat(blog.history.of("b"))
                .extracting(Revision::action)
                .containsExactly("created", "edited", "deleted", "reverted to 1");
    }

    @Test
    void seriesAreOrderedAndOutlivedByTheirPosts() {
        Stream.of("A", "B").forEach(title -> blog.create(input(title, "x").series("Parts")));
        assertThatThrownBy(() -> blog.series.reorder(ME, "parts", List.of("b"))).hasMessageContaining("each part");
        blog.series.reorder(ME, "parts", List.of("b", "a"));
        assertThat(parts("parts")).containsExactly("b", "a");
        blog.series.delete(ME, "parts");
        assertThat(blog.view.edition().placeOf(blog.post("a"))).isEmpty();
        assertThat(blog.series
                        .create(ME, new SeriesWriting.Input("Parts", null, null))
                        .slug())
                .hasToString("parts");
    }

    @Test
    void anEmptyFileNeitherMakesAPostNorBlanksOne() {
        sync("a.md", "# A\n\nKept.");
        assertThat(sync("a.md", "", "b.md", " \n"))
                .allMatch(outcome -> outcome.error().message().contains("neither a title nor any text"));
        assertThat(blog.visibleSlugs()).containsExactly("a");
        assertThat(blog.html("a")).contains("Kept.");
    }

    @Test
    void aBrokenFileLeavesTheOthersToGoThrough() {
        List<FileOutcome> outcomes = sync(
                "a.md",
                "# A",
                "b.md",
                "---\ndate: 03/04/2024\n---\n# B",
                "c.md",
                "# " + "long".repeat(100),
                "d.md",
                "# D");
        assertThat(outcomes)
                .extracting(outcome -> outcome.kind().name())
                .containsExactly("CREATED", "FAILED", "FAILED", "CREATED");
        assertThat(outcomes.get(1).error().line()).isEqualTo(2);
        assertThat(outcomes.get(2).error().message()).contains("title");
        long version = blog.live.snapshot().version();
        assertThat(sync("a.md", "# A").get(0).kind()).isEqualTo(FileOutcome.Kind.UNCHANGED);
        assertThat(blog.live.snapshot().version()).isEqualTo(version);
    }

    @Test
    void twoFilesWithOneSlugKeepTheirOwnPosts() {
        assertThat(sync("a/x.md", "# One", "b/x.md", "# Two").get(1).warnings().toString())
                .contains("a/x.md", "x-2");
        sync("b/x.md", "# Second", "a/x.md", "# First");
        assertThat(List.of(blog.post("x").title(), blog.post("x-2").title())).containsExactly("First", "Second");
    }

    @Test
    void syncFollowsAMovedFileAndAChangedSlug() {
        long id = sync("x.md", "# X").get(0).post().id();
        sync(false, Set.of(FOLDER + "x.md"), "2024/x.md", "# X, moved");
        sync("2024/x.md", "---\nslug: y\naliases: [/old/, /tags]\n---\n# X");
        assertThat(blog.post("y").id()).isEqualTo(id);
        assertThat(blog.post("y").addresses().earlier()).containsExactly("/old", "/blog/x");
    }

    @Test
    void syncLeavesAloneWhatWasEditedOrDeletedElsewhere() {
        sync("a.md", "# A", "b.md", "# B");
        blog.create(input("C", "made by hand"));
        change("a", input("A", "edited"));
        blog.posts.delete(ME, "b", anyVersion -> true);
        String[] files = {"a.md", "# A\nfile", "b.md", "# B", "c.md", "# C"};
        assertThat(sync(files)).extracting(FileOutcome::kind).containsOnly(FileOutcome.Kind.CONFLICT);
        assertThat(blog.html("a")).contains("edited");
        assertThat(sync(true, Set.of(), files)).extracting(FileOutcome::kind).containsOnly(FileOutcome.Kind.UPDATED);
        assertThat(blog.html("a")).contains("file");
    }

    @Test
    void pruningUnpublishesUntilTheFileComesBack() {
        sync("a.md", "# A", "b.md", "---\nseries: S\n---\n# B");
        blog.folders.prune(ME, Set.of(FOLDER + "a.md"), "", false, false);
        assertThat(blog.visibleSlugs()).containsExactly("b");
        sync("a.md", "# A", "b.md", "# B");
        assertThat(blog.visibleSlugs()).containsExactlyInAnyOrder("a", "b");
        assertThat(parts("s")).isEmpty();
    }

    @Test
    void brokenLinksAreReportedAndHeal() {
        FileOutcome first = sync(
                        "a.md", "---\ntitle: A\n---\n[b](b_post.md#setup)\n[self](#nowhere)\n![i](i.png) [ok](/about)")
                .get(0);
        assertThat(first.brokenLinks()).extracting(Warning::line).containsExactly(4, 5, 6);
        assertThat(blog.html("a")).contains("href=\"/blog/b-post#setup\"");

        sync("b_post.md", "---\ntitle: B\nslug: second\n---\n## Setup");
        blog.images.attach(ME, "a", new byte[] {1}, "i.png", null);

        assertThat(blog.html("a"))
                .contains("href=\"/blog/second#setup\"", "src=\"/images/" + Digest.of(new byte[] {1}));
        assertThat(blog.links.report(blog.view.edition().posts()))
                .flatExtracting(LinkCheck.Broken::warnings)
                .containsExactly(new Warning(5, "The link #nowhere names no heading in a."));
    }

    @Test
    void aLargeImageComesBackWhole() throws IOException {
        byte[] bytes = new byte[5 * BlogReader.PIECE_BYTES + 7];
        new Random(2).nextBytes(bytes);
        Image image = blog.images.store(ME, bytes);
        assertThat(blog.reading.edition().shownImage(image.id())).isEmpty();
        assertThat(blog.reading.open(image, image.full()).readAllBytes()).isEqualTo(bytes);
    }

    @Test
    void aPurgeLeavesOnlyWhatOthersShareOrSaysThatItCannot() {
        Post secret = blog.create(input("Secret", "hunter2").series("S"));
        Post other = blog.create(input("Other", "shared words"));
        String own = blog.images
                .attach(ME, "secret", new byte[] {1}, "own.png", null)
                .id();
        String shared = blog.images
                .attach(ME, "secret", new byte[] {2}, "shared.png", null)
                .id();
        change("other", input("Other", "![a](/images/" + shared + ")"));
        change("secret", input("Secret", "shared words"));
        Instance elsewhere = new Instance(storage);
        if (storage.writer().eraser().isEmpty()) {
            assertThatThrownBy(() -> blog.purging.purge(ME, "secret", false, false))
                    .isInstanceOf(Failure.Unsupported.class);
            assertThat(blog.history.of("secret")).hasSize(4);
            return;
        }

        assertThat(blog.purging.purge(ME, "secret", false, false).outOfReach().toString())
                .contains("the image " + shared, "text of one revision, which is also in post " + other.id());
        elsewhere.live.refresh();
        assertThat(Stream.of(own, shared).map(id -> elsewhere.images.find(id).isPresent()))
                .containsExactly(false, true);
        assertThat(Stream.of(own, shared)
                        .map(id -> storage.reader()
                                .imagePiece(id, Image.ORIGINAL, 0)
                                .isPresent()))
                .containsExactly(false, true);
        assertThat(storage.reader()
                        .markdown(List.of(secret.body().digest(), other.body().digest())))
                .containsOnlyKeys(other.body().digest());
        assertThat(storage.writer().revisions(secret.id()).toString()
                        + storage.search().texts(List.of(secret.id())))
                .doesNotContain("ecret", "shared");
        assertThat(parts("s")).isEmpty();
        assertThat(elsewhere.visibleSlugs()).containsExactly("other");
    }
}
