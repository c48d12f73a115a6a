package org.devlog.domain.catalog;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.image.Image;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Publication;
import org.devlog.domain.series.Series;

/**
 * The blog as one audience sees it at one moment. Every list, count, redirect and link comes from an edition, and an
 * edition knows only the posts that it {@link #shows}, so nothing has to remember to leave drafts out.
 */
public final class Edition {
    private final Catalog catalog;
    private final Instant moment;
    private final boolean withDrafts;
    private final boolean listsPages;
    private final Lazy<List<Post>> newestFirst = new Lazy<>(this::listedPosts);
    private final Lazy<List<Series>> longestFirst = new Lazy<>(this::sortSeriesByLength);
    private final Lazy<TagIndex> tags = new Lazy<>(() -> new TagIndex(posts()));

    private final Lazy<Boolean> hasTags;
    private final Lazy<Boolean> hasSeries;

    private Edition(Catalog catalog, Instant moment, boolean withDrafts, boolean listsPages) {
        this.catalog = catalog;
        this.moment = moment;
        this.withDrafts = withDrafts;
        this.listsPages = listsPages;
        hasTags = new Lazy<>(() -> catalog.posts().anyMatch(post -> !post.tags().isEmpty() && lists(post)));
        hasSeries = new Lazy<>(() -> catalog.series().anyMatch(this::lists));
    }

    public static Edition forReaders(Catalog catalog, Clock clock) {
        return new Edition(catalog, clock.instant(), false, false);
    }

    public static Edition forAuthor(Catalog catalog, Clock clock) {
        return new Edition(catalog, clock.instant(), true, true);
    }

    /**
     * Makes the edition that readers would get if every post were published, for an author who is watching a folder.
     */
    public static Edition forWatching(Catalog catalog, Clock clock) {
        return new Edition(catalog, clock.instant(), true, false);
    }

    /** Returns the stored version of the site's own files. */
    public Optional<Image> siteVersion() {
        return catalog.site();
    }

    public Instant moment() {
        return moment;
    }

    /** Returns when the next post appears or expires, and readers need a new edition. */
    public Optional<Instant> expiry() {
        Stream<Instant> appearing = catalog.posts()
                .takeWhile(post -> post.date().isAfter(moment))
                .filter(post -> post.publication().statusAt(moment) == Publication.Status.SCHEDULED)
                .map(Post::date);
        return Stream.concat(appearing, catalog.expiries().filter(moment::isBefore))
                .min(Comparator.naturalOrder());
    }

    /** Tells whether this edition's audience may see the post. */
    public boolean shows(Post post) {
        if (withDrafts) {
            return true;
        }
        // Both calls give the same answer for a post that never expires, but the second parses no front matter.
        return catalog.mayExpire(post)
                ? post.visibleAt(moment)
                : post.publication().visibleAt(moment);
    }

    /** Lists the posts, newest first. The author's edition lists the pages among them. */
    public List<Post> posts() {
        return newestFirst.get();
    }

    public List<Post> pages() {
        return catalog.posts()
                .filter(post -> catalog.isPage(post) && shows(post))
                .toList();
    }

    public Optional<Post> post(long id) {
        return catalog.post(id).filter(this::shows);
    }

    public Optional<Post> postWithSlug(String slug) {
        return catalog.postWithSlug(slug).filter(this::shows);
    }

    /**
     * Finds the post at a {@link SitePath#normal} path. A post that is there now wins over one that only redirects from
     * there.
     */
    public Optional<Post> postAt(String path) {
        return catalog.named(path).filter(this::shows).max(Comparator.comparing(post -> isCurrentAddress(post, path)));
    }

    private static boolean isCurrentAddress(Post post, String path) {
        return path.equals(Names.ofSlug(post.slug().value())) || path.equals(SitePath.decode(post.path()));
    }

    public TagIndex tags() {
        return tags.get();
    }

    public boolean hasTags() {
        return hasTags.get();
    }

    public boolean hasSeries() {
        return hasSeries.get();
    }

    /** Lists the series by title. */
    public List<Series> series() {
        return catalog.series()
                .filter(this::lists)
                .sorted(Comparator.comparing(Series::title, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(Series::id))
                .toList();
    }

    public List<Series> seriesLongestFirst() {
        return longestFirst.get();
    }

    public Optional<Series> series(long id) {
        return catalog.series(id).filter(this::lists);
    }

    public Optional<Series> seriesWithSlug(String slug) {
        return catalog.seriesWithSlug(slug).filter(this::lists);
    }

    /** Lists a series' parts in reading order. */
    public List<Post> parts(Series series) {
        return series.postIds().stream().flatMap(id -> post(id).stream()).toList();
    }

    /** Returns the date of a series' next scheduled part. Readers may learn nothing else about that part. */
    public Optional<Instant> nextPartOf(Series series) {
        return series.postIds().stream()
                .flatMap(id -> catalog.post(id).stream())
                .filter(post -> post.statusAt(moment) == Publication.Status.SCHEDULED && post.visibleAt(post.date()))
                .map(Post::date)
                .min(Comparator.naturalOrder());
    }

    /** Returns where a post stands in its series, counting only the parts that are shown and the post itself. */
    public Optional<Place> placeOf(Post post) {
        return catalog.seriesOf(post.id()).map(series -> {
            List<Post> parts = series.postIds().stream()
                    .flatMap(id -> id == post.id() ? Stream.of(post) : post(id).stream())
                    .toList();
            return new Place(series, parts, parts.indexOf(post) + 1);
        });
    }

    /** Finds an image, as long as a post that is shown uses it. */
    public Optional<Image> shownImage(String id) {
        boolean isShown = catalog.using(id).anyMatch(this::shows);
        return isShown ? catalog.image(id) : Optional.empty();
    }

    /** Finds an attachment, as long as a post that is shown has it under this name. */
    public Optional<Image> shownAttachment(String id, String filename) {
        boolean isShown = catalog.using(id)
                .filter(this::shows)
                .flatMap(post -> post.images().stream())
                .anyMatch(attached ->
                        attached.id().equals(id) && attached.filename().equals(filename));
        return isShown ? catalog.image(id) : Optional.empty();
    }

    /** Returns the stored image or attachment that an address in a post's text stands for. */
    public Optional<Image> imageIn(Post post, String written) {
        return post.imageAt(written).or(() -> Image.idIn(written)).flatMap(catalog::image);
    }

    /** Lists the same post in other languages. */
    public List<Post> translationsOf(Post post) {
        return post.presentation().translationKey().stream()
                .flatMap(key -> catalog.named(Names.ofTranslation(key)))
                .filter(other -> other.id() != post.id() && shows(other))
                .toList();
    }

    public OldAddresses oldAddresses() {
        return new OldAddresses(this, catalog);
    }

    public Links links() {
        return new Links(catalog, this::shows);
    }

    /** Readers see a series only when they can see one of its parts. */
    private boolean lists(Series series) {
        return withDrafts || series.postIds().stream().anyMatch(id -> post(id).isPresent());
    }

    private boolean lists(Post post) {
        return shows(post) && (listsPages || !catalog.isPage(post));
    }

    private List<Post> listedPosts() {
        return catalog.posts().filter(this::lists).toList();
    }

    private List<Series> sortSeriesByLength() {
        List<Series> sorted = new ArrayList<>(series());
        Map<Long, Integer> lengths = new HashMap<>();
        sorted.forEach(series -> lengths.put(series.id(), parts(series).size()));
        sorted.sort(Comparator.comparing(series -> lengths.get(series.id()), Comparator.<Integer>reverseOrder()));
        return List.copyOf(sorted);
    }

    /** A post's position, from 1, among the parts of its series. */
    public record Place(Series series, List<Post> parts, int position) {}
}
