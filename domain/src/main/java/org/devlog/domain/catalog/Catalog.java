package org.devlog.domain.catalog;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.image.Image;
import org.devlog.domain.image.SiteVersion;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.series.Series;

/**
 * Everything in the blog but Markdown and image bytes: drafts and deleted posts too. A catalog is changed only by the
 * thread that made it with {@link #copy()}, and only until that thread shares it.
 */
public final class Catalog {
    private final ForkedMap<Long, Post> posts;
    private final List<Post> newestFirst;
    private final Map<Long, Series> series;
    private final ForkedMap<String, Image> images;
    private final Map<Long, Long> seriesByPost;
    private final PostIdIndex byName;
    private final PostIdIndex byLinkedName;
    private final PostIdIndex byImageId;
    private final ForkedMap<Long, Instant> expiries;
    private final Set<Long> pageIds;
    private long lastPostId;
    private Optional<Image> site = Optional.empty();

    public Catalog() {
        posts = new ForkedMap<>();
        newestFirst = new ArrayList<>();
        series = new HashMap<>();
        images = new ForkedMap<>();
        seriesByPost = new HashMap<>();
        byName = new PostIdIndex();
        byLinkedName = new PostIdIndex();
        byImageId = new PostIdIndex();
        expiries = new ForkedMap<>();
        pageIds = new HashSet<>();
    }

    private Catalog(Catalog original) {
        posts = new ForkedMap<>(original.posts);
        newestFirst = new ArrayList<>(original.newestFirst);
        series = new HashMap<>(original.series);
        images = new ForkedMap<>(original.images);
        seriesByPost = new HashMap<>(original.seriesByPost);
        byName = new PostIdIndex(original.byName);
        byLinkedName = new PostIdIndex(original.byLinkedName);
        byImageId = new PostIdIndex(original.byImageId);
        expiries = new ForkedMap<>(original.expiries);
        pageIds = new HashSet<>(original.pageIds);
        lastPostId = original.lastPostId;
        site = original.site;
    }

    public Catalog copy() {
        return new Catalog(this);
    }

    /** Adds a post, or replaces the one that has its id. */
    public void put(Post post) {
        Post old = posts.put(post.id(), post);
        if (old != null && !old.stamp().deleted()) {
            newestFirst.remove(Collections.binarySearch(newestFirst, old, Post.NEWEST_FIRST));
            byName.remove(Names.of(old), old.id());
            byLinkedName.remove(Names.askedFor(old), old.id());
            byImageId.remove(old.imageIds(), old.id());
        }
        if (!post.stamp().deleted()) {
            int insertionPoint = -1 - Collections.binarySearch(newestFirst, post, Post.NEWEST_FIRST);
            newestFirst.add(insertionPoint, post);
            byName.add(Names.of(post), post.id());
            byLinkedName.add(Names.askedFor(post), post.id());
            byImageId.add(post.imageIds(), post.id());
        }
        post.expiresAt().ifPresentOrElse(end -> expiries.put(post.id(), end), () -> expiries.remove(post.id()));
        if (post.presentation().isPage()) {
            pageIds.add(post.id());
        } else {
            pageIds.remove(post.id());
        }
        lastPostId = Math.max(lastPostId, post.id());
    }

    public void put(Series changed) {
        Series old = series.put(changed.id(), changed);
        if (old != null) {
            old.postIds().forEach(postId -> seriesByPost.remove(postId, old.id()));
        }
        changed.postIds().forEach(postId -> seriesByPost.put(postId, changed.id()));
    }

    /** Adds an image, an attachment or a {@link SiteVersion}. Storage holds all three as an {@link Image}. */
    public void put(Image image) {
        images.put(image.id(), image);
        if (SiteVersion.replaces(image, site)) {
            site = Optional.of(image);
        }
    }

    /** Returns the latest {@link SiteVersion}. */
    public Optional<Image> site() {
        return site;
    }

    public Slugs slugs() {
        return new Slugs(this);
    }

    public SeriesMembership membership() {
        return new SeriesMembership(this);
    }

    /** Refuses a post's images unless all of them are stored. */
    public List<PostImage> requireUploaded(List<PostImage> given) {
        for (PostImage image : given) {
            if (image(image.checked().id()).isEmpty()) {
                throw new Failure.Invalid(
                        "images", "include a file that has not been uploaded: " + Text.oneLine(image.reference()));
            }
        }
        return given;
    }

    public long nextPostId() {
        return lastPostId + 1;
    }

    public long nextSeriesId() {
        return series.keySet().stream().mapToLong(Long::longValue).max().orElse(0) + 1;
    }

    /** Lists the posts that are not deleted, newest first. */
    public Stream<Post> posts() {
        return newestFirst.stream();
    }

    /** Lists the posts that are deleted and can still be brought back. */
    public Stream<Post> deletedPosts() {
        return posts.values().filter(post -> post.stamp().deleted() && !post.isErased());
    }

    /** Lists what is left of the posts that were purged. */
    public Stream<Post> erasedPosts() {
        return posts.values().filter(Post::isErased);
    }

    public Optional<Post> post(long id) {
        return postEvenIfDeleted(id).filter(post -> !post.stamp().deleted());
    }

    public Optional<Post> postEvenIfDeleted(long id) {
        return Optional.ofNullable(posts.get(id));
    }

    public Optional<Post> postWithSlug(String slug) {
        return named(Names.ofSlug(slug))
                .filter(post -> post.slug().value().equals(slug))
                .findFirst();
    }

    /** Returns the posts that have this name, in the order of their ids. See {@link Names}. */
    public Stream<Post> named(String name) {
        return posts(byName.get(name));
    }

    Stream<Instant> expiries() {
        return expiries.values();
    }

    /** Tells whether the post has an expiry date. Few posts do, so this saves parsing the front matter of each. */
    boolean mayExpire(Post post) {
        return !post.extraFrontMatter().isEmpty() && expiries.get(post.id()) != null;
    }

    /** Tells whether the post is a page, without parsing its front matter. */
    boolean isPage(Post post) {
        return !pageIds.isEmpty() && pageIds.contains(post.id());
    }

    Stream<Post> linkingTo(String name) {
        return posts(byLinkedName.get(name));
    }

    Stream<Post> using(String imageId) {
        return posts(byImageId.get(imageId));
    }

    public Stream<Series> series() {
        return series.values().stream().filter(candidate -> !candidate.deleted());
    }

    public Optional<Series> series(long id) {
        return Optional.ofNullable(series.get(id)).filter(candidate -> !candidate.deleted());
    }

    public Optional<Series> seriesWithSlug(String slug) {
        return series().filter(candidate -> candidate.slug().value().equals(slug))
                .findFirst();
    }

    public Optional<Series> seriesOf(long postId) {
        return Optional.ofNullable(seriesByPost.get(postId)).flatMap(this::series);
    }

    /** Finds an image or an attachment. It never returns a {@link SiteVersion}. */
    public Optional<Image> image(String id) {
        return Optional.ofNullable(images.get(id)).filter(image -> !isSiteVersion(image));
    }

    private static boolean isSiteVersion(Image image) {
        return SiteVersion.replaces(image, Optional.empty());
    }

    private Stream<Post> posts(long[] ids) {
        return Arrays.stream(ids).mapToObj(id -> requireNonNull(posts.get(id)));
    }
}
