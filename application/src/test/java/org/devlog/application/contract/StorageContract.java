package org.devlog.application.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.devlog.domain.Posts.NOON;
import static org.devlog.domain.Posts.post;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.Change;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.authoring.port.SearchEntry;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.search.SearchText;
import org.devlog.application.search.Words;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.Changes;
import org.devlog.domain.Digest;
import org.devlog.domain.address.Slug;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Addresses;
import org.devlog.domain.post.Body;
import org.devlog.domain.post.Details;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.post.Publication;
import org.devlog.domain.post.Stamp;
import org.devlog.domain.post.Tag;
import org.devlog.domain.series.Series;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every storage adapter must do. Extend it, and return the adapter's ports. */
public abstract class StorageContract {
    private static final String AWKWARD =
            "'; DROP TABLE posts; -- ? :id $1 \"\\ é 数 🎉 \r\n\t\u0001 \0 \uFDD00 \uFDD0\0 end";

    private Storage storage;

    protected abstract Storage emptyBlog() throws Exception;

    @BeforeEach
    void open() throws Exception {
        storage = emptyBlog();
    }

    private static Change change(long base, String markdown, Post... posts) {
        List<Revision> revisions = Stream.of(posts)
                .map(post -> new Revision(post, null, null, "saved", "tester"))
                .toList();
        List<SearchEntry> search =
                Stream.of(posts).map(post -> entry(post.id(), "title", "body")).toList();
        return new Change(base, revisions, List.of(), List.of(), Map.of(Digest.of(markdown), markdown), search, null);
    }

    private static SearchEntry entry(long id, String title, String body) {
        return new SearchEntry(
                id,
                Words.toIndex(title),
                "",
                body == null ? null : new SearchEntry.BodyText(Words.toIndex(body), body));
    }

    private void index(SearchEntry... entries) {
        long version = storage.reader().changesSince(0).version();
        List<Revision> revisions = Stream.of(entries)
                .map(entry -> post(entry.postId(), "p" + entry.postId()).build())
                .map(post -> post.with(new Stamp((int) version + 1, NOON, NOON, false), null))
                .map(post -> new Revision(post, null, null, "saved", "tester"))
                .toList();
        assertThat(storage.writer()
                        .commit(new Change(version, revisions, List.of(), List.of(), Map.of(), List.of(entries), null)))
                .isTrue();
    }

    private List<Long> search(String typed) {
        return storage.search().search(new SearchText(typed).terms());
    }

    @Test
    void aNewBlogIsEmptyAtVersionZero() {
        assertThat(storage.reader().changesSince(0)).isEqualTo(Changes.none(0));
        assertThat(storage.reader().markdown(List.of("none"))).isEmpty();
        assertThat(storage.writer().revisions(1)).isEmpty();
        assertThat(storage.writer().receipt("none")).isEmpty();
    }

    @Test
    void keepsEveryFieldExactly() {
        long id = (1L << 53) + 1;
        Post post = new Post(
                id,
                new Stamp(1, NOON.plusMillis(1), NOON.plusMillis(2), false),
                new Addresses(new Slug("größe"), List.of("before"), List.of("/a,b", "/c")),
                new Details(AWKWARD, "sub", "excerpt", "preview", Tag.parse("C++,数据")),
                new Publication(true, Instant.parse("1969-12-31T00:00:00.123Z")),
                new Body(Digest.of(AWKWARD), 7, 8, "opening", List.of("a.md"), List.of("7")),
                List.of(new PostImage("7", "a b.png", null, true)),
                "key: value\n",
                new Origin("/notes/a.md", "a.md", "print", 5, true, true));
        Revision revision = new Revision(post, 3L, 2, "created", AWKWARD);
        Series series = new Series(
                3, new Slug("s"), AWKWARD, null, List.of(new Series.Part(id, 4)), NOON, NOON.plusSeconds(1), false);
        Image image = new Image("7", 3, 4, List.of(new Image.Rendition("original", "image/png", 3, 99)));
        BlogWriter.Receipt receipt = new BlogWriter.Receipt("key", "digest", id);

        assertThat(storage.writer()
                        .commit(new Change(
                                0,
                                List.of(revision),
                                List.of(series),
                                List.of(image),
                                Map.of("d", AWKWARD),
                                List.of(entry(id, "t", "b")),
                                receipt)))
                .isTrue();

        assertThat(storage.reader().changesSince(0))
                .isEqualTo(new Changes(1, false, List.of(post), List.of(series), List.of(image)));
        assertThat(storage.reader().markdown(List.of("d", "d"))).isEqualTo(Map.of("d", AWKWARD));
        assertThat(storage.writer().revisions(id)).containsExactly(revision);
        assertThat(storage.writer().receipt("key")).contains(receipt);
        assertThat(search("t")).containsExactly(id);
    }

    @Test
    void reportsOnlyWhatChangedAndKeepsEveryRevision() {
        Post first = post(1, "a").draft().build();
        Post deleted = first.with(first.stamp().next(NOON, true), null);
        Post namesake = post(3, "a").build();
        storage.writer().commit(change(0, "text", first, post(2, "b").build()));
        storage.writer().commit(change(1, "text", deleted, namesake));

        assertThat(storage.reader().changesSince(1).posts()).containsExactlyInAnyOrder(deleted, namesake);
        assertThat(storage.reader().changesSince(2)).isEqualTo(Changes.none(2));
        assertThat(storage.reader().changesSince(9).version()).isEqualTo(2);
        assertThat(storage.writer().revisions(1)).extracting(Revision::post).containsExactly(first, deleted);
    }

    @Test
    void reportsOnlyTheSeriesAndImagesThatChanged() {
        List<Series> series = LongStream.of(1, 2)
                .mapToObj(id -> new Series(id, new Slug("s" + id), "S", null, List.of(), NOON, NOON, false))
                .toList();
        List<Image> images = Stream.of("a", "b")
                .map(id -> new Image(id, 1, 1, List.of(new Image.Rendition("original", "image/png", 1, 1))))
                .toList();
        Series deleted = series.get(0).changedAt(NOON.plusSeconds(1), true);
        storage.writer().commit(new Change(0, List.of(), series, images.subList(0, 1), Map.of(), List.of(), null));
        storage.writer()
                .commit(new Change(1, List.of(), List.of(deleted), images.subList(1, 2), Map.of(), List.of(), null));

        assertThat(storage.reader().changesSince(1))
                .isEqualTo(new Changes(2, false, List.of(), List.of(deleted), images.subList(1, 2)));
        assertThat(storage.reader().changesSince(0).series()).containsExactlyInAnyOrder(deleted, series.get(1));
        assertThat(storage.reader().changesSince(0).images()).containsExactlyInAnyOrderElementsOf(images);
    }

    @Test
    void keepsTheEarliestAndTheLatestDate() {
        Post[] posts = {
            post(1, "a").build().publish(Instant.parse("0001-01-01T00:00:00Z"), NOON),
            post(2, "b").build().publish(Instant.parse("9999-12-31T23:59:58.999Z"), NOON)
        };
        storage.writer().commit(change(0, "text", posts));
        assertThat(storage.reader().changesSince(0).posts()).containsExactlyInAnyOrder(posts);
    }

    @Test
    void findsWordsAtBothEndsOfTheLongestBody() {
        index(entry(
                1,
                "One",
                IntStream.range(0, 80_000).mapToObj(i -> "слово" + i + "я").collect(Collectors.joining(" "))));
        assertThat(search("one слово0я слово79999я")).containsExactly(1L);
    }

    @Test
    void ofChangesFromOneVersionExactlyOneIsStored() {
        List<Boolean> stored = LongStream.rangeClosed(1, 6)
                .mapToObj(id -> CompletableFuture.supplyAsync(
                        () -> storage.writer()
                                .commit(change(0, "text " + id, post(id, "a").build())),
                        task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        assertThat(stored).containsOnlyOnce(true);
        assertThat(storage.reader().changesSince(0).posts()).hasSize(1);
        assertThat(storage.reader()
                        .markdown(IntStream.rangeClosed(1, 6)
                                .mapToObj(id -> Digest.of("text " + id))
                                .toList()))
                .hasSize(1);
    }

    @Test
    void holdsTheLargestPostAndALongCatalog() {
        String largest = "é\"\n".repeat(Body.LIMIT_BYTES / 4);
        Post[] posts = LongStream.rangeClosed(1, 1200)
                .mapToObj(id -> post(id, "p" + id).build())
                .toArray(Post[]::new);
        storage.writer().commit(change(0, largest, posts));
        assertThat(largest.equals(
                        storage.reader().markdown(List.of(Digest.of(largest))).get(Digest.of(largest))))
                .isTrue();
        assertThat(storage.reader().changesSince(0).posts())
                .extracting(Post::id)
                .doesNotHaveDuplicates()
                .hasSize(1200);
    }

    @Test
    void keepsImagePieces() {
        byte[] bytes = new byte[BlogReader.PIECE_BYTES];
        new Random(1).nextBytes(bytes);
        List<BlogWriter.ImagePiece> pieces = List.of(
                new BlogWriter.ImagePiece("i", "full", 0, bytes),
                new BlogWriter.ImagePiece("i", "full", 1, new byte[] {0}));
        storage.writer().putImagePieces(pieces);
        storage.writer().putImagePieces(pieces);
        assertThat(storage.reader().imagePiece("i", "full", 0).orElseThrow()).isEqualTo(bytes);
        assertThat(storage.reader().imagePiece("i", "full", 1).orElseThrow()).containsExactly(0);
        assertThat(storage.reader().imagePiece("i", "original", 0)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            deploying | 1
            cafe | 1
            CAFÉ | 1
            migr | 1
            migrati | 1
            query | 1
            c++ | 2
            c# | 3
            c | 4
            数据 | 5
            库 | 5
            データ | 5
            a AND | 4
            NEAR( | 4
            -x | 4
            title: "x | 4
            """)
    void findsWordsAsReadersTypeThem(String typed, long id) {
        index(
                entry(1, "One", "We deployed the café's migration queries."),
                entry(2, "Two", "Templates in C++."),
                entry(3, "Three", "Records in C#."),
                entry(4, "Four", "A title near x and C."),
                entry(5, "Five", "我们的数据库很快。これはデータベースです"));
        assertThat(search(typed)).containsExactly(id);
    }

    @Test
    void ranksATitleFirstAndThenByFrequency() {
        String filler = IntStream.range(0, 2000).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
        index(
                entry(1, "One", "queue a b c"),
                entry(2, "Queue", filler),
                entry(3, "Three", "queue queue queue queue"),
                entry(4, "Four", "none"));
        assertThat(search("queue")).containsExactly(2L, 3L, 1L);
    }

    @Test
    void anEntryWithoutABodyKeepsTheOldOne() {
        index(entry(1, "Alpha", "beta"));
        index(entry(1, "Gamma", null));
        assertThat(search("alpha")).isEmpty();
        assertThat(search("gamma beta")).containsExactly(1L);
        assertThat(storage.search().texts(List.of(1L, 2L))).isEqualTo(Map.of(1L, "beta"));
        index(entry(1, "Gamma", "delta"));
        assertThat(search("beta")).isEmpty();
    }

    @Test
    void replacesARecordOnlyFromItsPresentValue() {
        SharedRecords records = storage.records();
        assertThat(records.replace("r", "none", "a")).isFalse();
        assertThat(records.replace("r", null, "a")).isTrue();
        assertThat(records.replace("r", null, "b")).isFalse();
        assertThat(records.replace("r", "b", "c")).isFalse();
        assertThat(records.replace("r", "a", "d")).isTrue();
        assertThat(records.get("r")).contains("d");
        assertThat(records.get("other")).isEmpty();
        String large = AWKWARD.repeat(5_000);
        assertThat(records.replace("a: b", null, large) && records.replace("a: b", large, AWKWARD))
                .isTrue();
        assertThat(records.getAll(List.of("r", "a: b", "other"))).isEqualTo(Map.of("r", "d", "a: b", AWKWARD));
    }
}
