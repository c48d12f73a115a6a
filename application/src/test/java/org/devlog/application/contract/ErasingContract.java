package org.devlog.application.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.devlog.application.contract.Instance.input;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.devlog.application.authoring.backup.BlogCopy;
import org.devlog.application.authoring.history.Purging;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.Change;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.authoring.port.WholeBlog;
import org.devlog.application.provider.StoragePorts;
import org.devlog.application.search.SearchText;
import org.devlog.application.storage.Changes;
import org.devlog.domain.Failure;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * What an adapter must do if it offers a {@link BlogEraser} and a {@link WholeBlog}. Both must make every instance
 * reload its catalog, through {@link Changes#whole}.
 */
public abstract class ErasingContract {
    private static final byte[] PICTURE = {1, 2, 3};

    private Storage storage;
    private Instance blog;

    /** A test may call this more than once. Each call must return a separate, empty blog. */
    protected abstract Storage emptyBlog() throws Exception;

    @BeforeEach
    void open() throws Exception {
        storage = emptyBlog();
        blog = new Instance(storage);
    }

    private static long copy(Storage from, Storage to, boolean overwrite) {
        return new BlogCopy(
                        new StoragePorts(from.reader(), from.writer(), from.search(), from.records()),
                        new StoragePorts(to.reader(), to.writer(), to.search(), to.records()))
                .run(overwrite);
    }

    private List<Long> search(Storage in, String typed) {
        return in.search().search(new SearchText(typed).terms());
    }

    @Test
    void anErasureLeavesOnlyWhatOthersUseAndEveryInstanceReadsAnew() {
        Post secret = blog.create(input("Secret", "hunter2"));
        Post other = blog.create(input("Other", "public"));
        String own =
                blog.images.attach("tester", "secret", PICTURE, "own.png", null).id();
        String shared = blog.images
                .attach("tester", "secret", new byte[] {9}, "shared.png", null)
                .id();
        blog.images.attach("tester", "other", new byte[] {9}, "shared.png", null);
        long before = storage.reader().changesSince(0).version();
        assertThat(storage.writer()
                        .eraser()
                        .orElseThrow()
                        .otherUsers(
                                secret.id(),
                                Set.of(
                                        own,
                                        shared,
                                        secret.body().digest(),
                                        other.body().digest())))
                .isEqualTo(Map.of(shared, List.of(other.id()), other.body().digest(), List.of(other.id())));

        new Purging(blog.transactions, storage.writer()).purge("tester", "secret", false, false);
        Changes after = storage.reader().changesSince(before);
        assertThat(after.whole()).isTrue();
        assertThat(after.posts()).extracting(Post::title).containsExactlyInAnyOrder("", "Other");
        assertThat(after.images()).extracting(Image::id).containsExactly(shared);
        assertThat(storage.writer().revisions(secret.id())).hasSize(1);
        assertThat(storage.reader().markdown(List.of(secret.body().digest()))).isEmpty();
        assertThat(storage.reader().imagePiece(own, Image.ORIGINAL, 0)).isEmpty();
        assertThat(search(storage, "hunter2")).isEmpty();
        blog.create(input("Later", "words"));
        assertThat(storage.reader().changesSince(after.version()).whole()).isFalse();
    }

    @Test
    void aCopyReplacesTheBlogWithItsHistoryAndKeepsIdsAndRecords() throws Exception {
        Post first = blog.create(input("First", "findable").series("Parts"));
        String image =
                blog.images.attach("tester", "first", PICTURE, "a.png", null).id();
        BlogWriter.Receipt receipt = new BlogWriter.Receipt("key", "digest", first.id());
        storage.writer()
                .commit(new Change(
                        storage.reader().changesSince(0).version(),
                        List.of(),
                        List.of(),
                        List.of(),
                        Map.of(),
                        List.of(),
                        receipt));
        Stream.of("both", "copied", SharedRecords.NOT_BACKED_UP + "k")
                .forEach(name -> storage.records().replace(name, null, "source"));
        Storage target = emptyBlog();
        Instance targetBlog = new Instance(target);
        Stream.of("Gone", "Gone too").forEach(title -> targetBlog.create(input(title, "replaced")));
        String gone = targetBlog
                .images
                .attach("tester", "gone", new byte[] {7}, "b.png", null)
                .id();
        target.records().replace("both", null, "target");
        long known = target.reader().changesSince(0).version();

        assertThatThrownBy(() -> copy(storage, target, false)).hasMessageContaining("--force");
        assertThat(copy(storage, target, true)).isEqualTo(1);
        Changes source = storage.reader().changesSince(0);
        Changes copied = target.reader().changesSince(known);
        assertThat(copied.whole()).isTrue();
        assertThat(copied.posts()).filteredOn(post -> !post.isErased()).isEqualTo(source.posts());
        assertThat(List.of(copied.series(), copied.images())).isEqualTo(List.of(source.series(), source.images()));
        assertThat(target.writer().revisions(first.id()))
                .hasSize(2)
                .isEqualTo(storage.writer().revisions(first.id()));
        assertThat(target.writer().receipt("key")).contains(receipt);
        assertThat(target.reader().imagePiece(image, Image.ORIGINAL, 0).orElseThrow())
                .isEqualTo(PICTURE);
        assertThat(target.reader().imagePiece(gone, Image.ORIGINAL, 0)).isEmpty();
        assertThat(List.of(search(target, "findable"), search(target, "replaced")))
                .containsExactly(List.of(first.id()), List.of());
        assertThat(target.records().getAll(List.of("both", "copied", SharedRecords.NOT_BACKED_UP + "k")))
                .isEqualTo(Map.of("both", "target", "copied", "source"));
        assertThat(targetBlog.create(input("Next", "words")).id()).isEqualTo(3);
    }

    @Test
    void aReplacementThatFailsOrComesLateChangesNothing() {
        blog.create(input("Kept", "words"));
        Changes before = storage.reader().changesSince(0);
        WholeBlog whole = storage.writer().wholeBlog().orElseThrow();
        assertThat(whole.replace(before.version() - 1, 9, Collections.emptyIterator()))
                .isFalse();
        assertThatThrownBy(() -> whole.replace(
                        before.version(),
                        9,
                        Stream.<Change>generate(() -> {
                                    throw new Failure.Unavailable("The source failed.");
                                })
                                .iterator()))
                .hasMessageContaining("The source failed");
        assertThat(storage.reader().changesSince(0)).isEqualTo(before);
    }
}
