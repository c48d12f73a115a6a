package org.devlog.application.authoring;

import static java.util.Objects.requireNonNullElseGet;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.devlog.application.authoring.port.BlogEraser;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.Change;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.authoring.port.SearchEntry;
import org.devlog.application.origin.LastChange;
import org.devlog.application.reading.StoredAttachment;
import org.devlog.application.site.SiteFilesVersion;
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;
import org.jspecify.annotations.Nullable;

/** A write in progress: a private copy of the catalog, and a record of the changes that were made to it. */
public final class Transaction {
    private final long baseVersion;
    private final Catalog catalog;
    private final Instant now;
    private final String author;
    private final ContentReader contents;
    private final List<Revision> revisions = new ArrayList<>();
    private final Map<Long, Series> series = new LinkedHashMap<>();
    private final List<Image> images = new ArrayList<>();
    private final Map<String, String> markdown = new HashMap<>();
    private final List<SearchEntry> search = new ArrayList<>();
    private BlogWriter.@Nullable Receipt receipt;

    private BlogEraser.@Nullable Erasure erasure;

    Transaction(LiveCatalog.Snapshot base, ContentReader contents, Clock clock, String author) {
        this.contents = contents;
        this.baseVersion = base.version();
        this.catalog = base.catalog().copy();
        this.now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        this.author = author;
    }

    public Catalog catalog() {
        return catalog;
    }

    public Edition edition() {
        return Edition.forAuthor(catalog, Clock.fixed(now, ZoneOffset.UTC));
    }

    /** Returns a post's Markdown, which costs a trip to storage unless this transaction wrote it. */
    public String markdown(Post post) {
        return requireNonNullElseGet(markdown.get(post.body().digest()), () -> contents.markdown(post));
    }

    /** Reads the Markdown of stored posts, a bounded amount at a time. */
    public void readEach(List<Post> posts, BiConsumer<Post, String> reader) {
        for (List<Post> group : ContentReader.groups(posts)) {
            contents.read(group).forEach(text -> reader.accept(text.post(), text.markdown()));
        }
    }

    public Instant now() {
        return now;
    }

    /**
     * Records a revision. It notes the post's place in its series, so save any changed series first.
     *
     * @param content null when the Markdown is the same as before
     * @return the revision as it is stored
     */
    public Post save(Post revision, @Nullable PostText content, String action) {
        Post post = LastChange.notedIn(
                revision, catalog.postEvenIfDeleted(revision.id()).orElse(null));
        catalog.put(post);
        Optional<Series> itsSeries = catalog.seriesOf(post.id());
        revisions.add(new Revision(
                post,
                itsSeries.map(Series::id).orElse(null),
                itsSeries.map(found -> found.positionOf(post.id())).orElse(null),
                action,
                author));
        if (content != null) {
            markdown.put(content.body().digest(), content.markdown());
        }
        search.add(PostText.entryOf(post, content));
        return post;
    }

    public void save(Series changed) {
        catalog.put(changed);
        series.remove(changed.id());
        series.put(changed.id(), changed);
    }

    public void save(Image image) {
        catalog.put(image);
        images.add(image);
    }

    public void save(StoredAttachment attachment) {
        save(attachment.forStorage());
    }

    public void save(SiteFilesVersion version) {
        save(version.forStorage());
    }

    /** Stores the receipt of a request that has an idempotency key. */
    public void remember(BlogWriter.Receipt newReceipt) {
        receipt = newReceipt;
    }

    /**
     * Makes the commit also remove the post's earlier revisions, and these texts and images. Call it last: whatever is
     * saved afterwards is not committed.
     */
    public void erase(long postId, Set<String> digests, Set<String> imageIds) {
        erasure = new BlogEraser.Erasure(postId, digests, imageIds, change());
    }

    Optional<BlogEraser.Erasure> erasure() {
        return Optional.ofNullable(erasure);
    }

    Change change() {
        return new Change(baseVersion, revisions, List.copyOf(series.values()), images, markdown, search, receipt);
    }
}
