package org.devlog.application.authoring.backup;

import java.time.Instant;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.legacy.Rereading;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.Change;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.authoring.port.SearchEntry;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.authoring.port.WholeBlog;
import org.devlog.application.provider.StoragePorts;
import org.devlog.application.storage.Changes;
import org.devlog.application.storage.ContentReader;
import org.devlog.domain.Failure;
import org.devlog.domain.address.Slug;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Body;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;

/**
 * Makes one storage hold what another does, with its history, through their ports alone. The source may be written to meanwhile:
 * revisions and content never change, so the copy is of the version at which it began.
 */
public final class BlogCopy {
    private static final int POSTS_A_CHANGE = 50;

    private final StoragePorts from;
    private final StoragePorts to;

    public BlogCopy(StoragePorts from, StoragePorts to) {
        this.from = from;
        this.to = to;
    }

    /**
     * Copies, and returns the number of posts.
     *
     * @param overwrite false when the target must be empty
     */
    public long run(boolean overwrite) {
        Changes there = to.reader().changesSince(0);
        if (!overwrite && !there.posts().isEmpty()) {
            throw new Failure.Conflict(
                    "The blog already has posts, or the history of deleted ones. To replace it all with the backup, add --force.");
        }
        List<BlogWriter.Receipt> receipts = whole(from).receipts();
        Changes blog = from.reader().changesSince(0);
        blog.images().forEach(this::copyPieces);
        copyRecords();
        Iterator<Change> changes = Stream.<Stream<Supplier<Change>>>of(
                        groupsOf(blog.posts()).stream().map(group -> () -> withHistory(group)),
                        receipts.stream()
                                .map(receipt -> () ->
                                        new Change(0, List.of(), List.of(), List.of(), Map.of(), List.of(), receipt)),
                        Stream.of(() -> rest(blog, there)))
                .flatMap(some -> some)
                .toList()
                .stream()
                .map(Supplier::get)
                .iterator();
        if (!whole(to).replace(there.version(), Math.max(there.version(), blog.version()) + 1, changes)) {
            throw new Failure.Conflict("The blog was written to meanwhile, so it was left as it is. Run this again.");
        }
        copyFormat();
        return blog.posts().stream().filter(post -> !post.stamp().deleted()).count();
    }

    private static WholeBlog whole(StoragePorts storage) {
        return storage.writer().wholeBlog().orElseThrow();
    }

    private static List<List<Post>> groupsOf(List<Post> posts) {
        return ContentReader.groups(posts).stream()
                .flatMap(group -> IntStream.iterate(0, at -> at < group.size(), at -> at + POSTS_A_CHANGE)
                        .mapToObj(at -> group.subList(at, Math.min(group.size(), at + POSTS_A_CHANGE))))
                .toList();
    }

    private void copyPieces(Image image) {
        for (Image.Rendition rendition : image.renditions()) {
            for (int number = 0; number < ContentReader.piecesUpTo(rendition.bytes()); number++) {
                byte[] bytes = from.reader()
                        .imagePiece(image.id(), rendition.name(), number)
                        .orElseThrow(() -> missing("image " + image.id()));
                to.writer()
                        .putImagePieces(
                                List.of(new BlogWriter.ImagePiece(image.id(), rendition.name(), number, bytes)));
            }
        }
    }

    /** Records that are there already stay: going back in time must not let a revoked certificate in again. */
    private void copyRecords() {
        for (String name : whole(from).recordNames()) {
            if (!name.startsWith(SharedRecords.NOT_BACKED_UP) && !name.equals(Rereading.RECORD)) {
                from.records().get(name).ifPresent(value -> to.records().replace(name, null, value));
            }
        }
        if (!formatOf(from).equals(Rereading.FORMAT)) {
            copyFormat();
        }
    }

    /** This one record describes the posts. An older format is noted before they arrive too, since a running server looks as soon as they have. */
    private void copyFormat() {
        String format = formatOf(from);
        to.records().update(Rereading.RECORD, any -> format);
    }

    private static String formatOf(StoragePorts storage) {
        return storage.records().get(Rereading.RECORD).orElse("1");
    }

    /** The search words are made anew, since no port gives them back. */
    private Change withHistory(List<Post> posts) {
        List<Revision> revisions = posts.stream().flatMap(this::historyOf).toList();
        Map<String, String> markdown = new HashMap<>();
        for (List<Post> group : ContentReader.groups(revisions.stream()
                .map(Revision::post)
                .filter(post -> !post.body().equals(Body.NONE))
                .toList())) {
            markdown.putAll(from.reader()
                    .markdown(group.stream().map(post -> post.body().digest()).toList()));
            group.stream()
                    .filter(post -> !markdown.containsKey(post.body().digest()))
                    .findFirst()
                    .ifPresent(post -> {
                        throw missing("text of post " + post.id());
                    });
        }
        List<SearchEntry> search = posts.stream()
                .map(post -> PostText.entryOf(
                        post,
                        PostText.ofStored(markdown.getOrDefault(post.body().digest(), ""))))
                .toList();
        return new Change(0, revisions, List.of(), List.of(), markdown, search, null);
    }

    private Stream<Revision> historyOf(Post post) {
        List<Revision> history = from.writer().revisions(post.id()).stream()
                .filter(revision -> revision.number() <= post.stamp().revision())
                .toList();
        if (history.isEmpty() && !post.isErased()) {
            throw missing("history of post " + post.id());
        }
        return history.isEmpty() ? Stream.of(placeholder(post)) : history.stream();
    }

    /** The last change also keeps the target's highest ids taken, so that no id ever names a second thing. */
    private Change rest(Changes blog, Changes there) {
        if (from.reader().changesSince(blog.version()).whole()) {
            throw new Failure.Unavailable("A purge or a restore ran meanwhile, so nothing was copied. Run it again.");
        }
        Stream<Revision> post = beyond(
                        there.posts().stream().map(Post::id),
                        blog.posts().stream().map(Post::id))
                .map(id -> Post.blank(id, new Slug("erased"), Instant.EPOCH))
                .map(blank -> placeholder(blank.delete(Instant.EPOCH)));
        Stream<Series> series = beyond(
                        there.series().stream().map(Series::id),
                        blog.series().stream().map(Series::id))
                .map(id -> new Series(id, new Slug("erased"), "", null, List.of(), Instant.EPOCH, Instant.EPOCH, true));
        return new Change(
                0,
                post.toList(),
                Stream.concat(blog.series().stream(), series).toList(),
                blog.images(),
                Map.of(),
                List.of(),
                null);
    }

    private static Stream<Long> beyond(Stream<Long> given, Stream<Long> copied) {
        long highest = copied.max(Long::compare).orElse(0L);
        return given.max(Long::compare).filter(id -> id > highest).stream();
    }

    private static Revision placeholder(Post erased) {
        return new Revision(erased, null, null, "purged", "devlog");
    }

    private static Failure missing(String what) {
        return new Failure.Unavailable(
                "The " + what + " is missing, so nothing was copied. If a purge ran meanwhile, run it again.");
    }
}
