package org.devlog.application.authoring.backup;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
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
 * Copies a blog, with its history, from one storage to another through their ports. The source may be written to
 * meanwhile. Revisions and content never change, so the copy shows the version at which it began.
 */
public final class BlogCopy {
    private static final int POSTS_PER_CHANGE = 50;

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
        Changes replaced = to.reader().changesSince(0);
        if (!overwrite && !replaced.posts().isEmpty()) {
            throw new Failure.Conflict(
                    "The blog already has posts, or the history of deleted ones. To replace it all with the backup, add --force.");
        }
        List<BlogWriter.Receipt> receipts = wholeBlog(from).receipts();
        Changes blog = from.reader().changesSince(0);
        blog.images().forEach(this::copyPieces);
        copyRecords();
        // Each change is made only when the target asks for it, so the whole blog is never in memory.
        List<Supplier<Change>> steps = new ArrayList<>();
        groupsOf(blog.posts()).forEach(group -> steps.add(() -> withHistory(group)));
        receipts.forEach(receipt -> steps.add(() -> changeOf(receipt)));
        steps.add(() -> lastChange(blog, replaced));
        Iterator<Change> changes = steps.stream().map(Supplier::get).iterator();
        if (!wholeBlog(to).replace(replaced.version(), Math.max(replaced.version(), blog.version()) + 1, changes)) {
            throw new Failure.Conflict(
                    "Someone wrote to the blog during the copy, so it was not replaced. Run this again.");
        }
        copyFormat();
        return blog.posts().stream().filter(post -> !post.stamp().deleted()).count();
    }

    private static WholeBlog wholeBlog(StoragePorts storage) {
        return storage.writer().wholeBlog().orElseThrow();
    }

    private static Change changeOf(BlogWriter.Receipt receipt) {
        return new Change(0, List.of(), List.of(), List.of(), Map.of(), List.of(), receipt);
    }

    private static List<List<Post>> groupsOf(List<Post> posts) {
        List<List<Post>> groups = new ArrayList<>();
        for (List<Post> readable : ContentReader.groups(posts)) {
            for (int start = 0; start < readable.size(); start += POSTS_PER_CHANGE) {
                groups.add(readable.subList(start, Math.min(readable.size(), start + POSTS_PER_CHANGE)));
            }
        }
        return groups;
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

    /** Records that the target has already are kept, so that a restore does not bring back a revoked certificate. */
    private void copyRecords() {
        for (String name : wholeBlog(from).recordNames()) {
            if (!name.startsWith(SharedRecords.NOT_BACKED_UP) && !name.equals(Rereading.RECORD)) {
                from.records().get(name).ifPresent(value -> to.records().replace(name, null, value));
            }
        }
        if (!formatOf(from).equals(Rereading.FORMAT)) {
            copyFormat();
        }
    }

    /**
     * Copies the record that says in which format the posts' texts were parsed. Unlike other records, it describes the
     * posts, so it replaces the target's. An older format is also copied before the posts, because a running server
     * checks the record as soon as the posts arrive.
     */
    private void copyFormat() {
        String format = formatOf(from);
        to.records().update(Rereading.RECORD, old -> format);
    }

    private static String formatOf(StoragePorts storage) {
        return storage.records().get(Rereading.RECORD).orElse("1");
    }

    /** The search entries are computed again, because no port returns them. */
    private Change withHistory(List<Post> posts) {
        List<Revision> revisions = posts.stream().flatMap(this::historyOf).toList();
        Map<String, String> markdown = markdownOf(revisions);
        List<SearchEntry> search = new ArrayList<>();
        for (Post post : posts) {
            String text = markdown.getOrDefault(post.body().digest(), "");
            search.add(PostText.entryOf(post, PostText.ofStored(text)));
        }
        return new Change(0, revisions, List.of(), List.of(), markdown, search, null);
    }

    private Map<String, String> markdownOf(List<Revision> revisions) {
        List<Post> withText = revisions.stream()
                .map(Revision::post)
                .filter(post -> !post.body().equals(Body.NONE))
                .toList();
        Map<String, String> markdown = new HashMap<>();
        for (List<Post> group : ContentReader.groups(withText)) {
            List<String> digests =
                    group.stream().map(post -> post.body().digest()).toList();
            markdown.putAll(from.reader().markdown(digests));
            for (Post post : group) {
                if (!markdown.containsKey(post.body().digest())) {
                    throw missing("text of post " + post.id());
                }
            }
        }
        return markdown;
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

    /**
     * Holds the series and images. If the target had higher ids than the copy, it also holds a deleted post and a
     * deleted series with those ids, so that no id is ever used twice.
     */
    private Change lastChange(Changes blog, Changes replaced) {
        if (from.reader().changesSince(blog.version()).whole()) {
            throw new Failure.Unavailable("A purge or a restore ran meanwhile, so nothing was copied. Run it again.");
        }
        Slug erased = new Slug("erased");
        List<Revision> revisions = new ArrayList<>();
        long postId = highestId(replaced.posts(), Post::id);
        if (postId > highestId(blog.posts(), Post::id)) {
            revisions.add(placeholder(Post.blank(postId, erased, Instant.EPOCH).delete(Instant.EPOCH)));
        }
        List<Series> series = new ArrayList<>(blog.series());
        long seriesId = highestId(replaced.series(), Series::id);
        if (seriesId > highestId(blog.series(), Series::id)) {
            series.add(new Series(seriesId, erased, "", null, List.of(), Instant.EPOCH, Instant.EPOCH, true));
        }
        return new Change(0, revisions, series, blog.images(), Map.of(), List.of(), null);
    }

    private static <T> long highestId(List<T> items, ToLongFunction<T> id) {
        return items.stream().mapToLong(id).max().orElse(0);
    }

    private static Revision placeholder(Post erased) {
        return new Revision(erased, null, null, "purged", "devlog");
    }

    private static Failure missing(String what) {
        return new Failure.Unavailable(
                "The " + what + " is missing, so nothing was copied. If a purge ran meanwhile, run it again.");
    }
}
