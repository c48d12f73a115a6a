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
    private final PostIdIndex named;
    private final PostIdIndex linking;
    private final PostIdIndex usingImage;
    private final ForkedMap<Long, Instant> expiries;
    private final Set<Long> pages;
    private long lastPostId;
    private Optional<Image> site = Optional.empty();

    public Catalog() {
        posts = new ForkedMap<>();
        newestFirst = new ArrayList<>();
        series = new HashMap<>();
        images = new ForkedMap<>();
        seriesByPost = new HashMap<>();
        named = new PostIdIndex();
        linking = new PostIdIndex();
        usingImage = new PostIdIndex();
        expiries = new ForkedMap<>();
        pages = new HashSet<>();
    }

    private Catalog(Catalog original) {
        posts = new ForkedMap<>(original.posts);
        newestFirst = new ArrayList<>(original.newestFirst);
        series = new HashMap<>(original.series);
        images = new ForkedMap<>(original.images);
        seriesByPost = new HashMap<>(original.seriesByPost);
        named = new PostIdIndex(original.named);
        linking = new PostIdIndex(original.linking);
        usingImage = new PostIdIndex(original.usingImage);
        expiries = new ForkedMap<>(original.expiries);
        pages = new HashSet<>(original.pages);
        lastPostId = original.lastPostId;
        site = original.site;
    }

    public Catalog copy() {
        return new Catalog(this);
    }

    public void put(Post post) {
        Post old = posts.put(post.id(), post);
        if (old != null && !old.stamp().deleted()) {
            newestFirst.remove(Collections.binarySearch(newestFirst, old, Post.NEWEST_FIRST));
            named.remove(Names.of(old), old.id());
            linking.remove(Names.askedFor(old), old.id());
            usingImage.remove(old.imageIds(), old.id());
        }
        if (!post.stamp().deleted()) {
            newestFirst.add(-1 - Collections.binarySearch(newestFirst, post, Post.NEWEST_FIRST), post);
            named.add(Names.of(post), post.id());
            linking.add(Names.askedFor(post), post.id());
            usingImage.add(post.imageIds(), post.id());
        }
        post.expiresAt().ifPresentOrElse(end -> expiries.put(post.id(), end), () -> expiries.remove(post.id()));
        if (post.presentation().isPage()) {
            pages.add(post.id());
        } else {
            pages.remove(post.id());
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
                        "images", "name one that has not been uploaded: " + Text.oneLine(image.reference()));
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

    public Stream<Post> deletedPosts() {
        return posts.values().filter(post -> post.stamp().deleted() && !post.isErased());
    }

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

    /** Returns the posts that answer to one of the {@link Names}, oldest first. */
    public Stream<Post> named(String name) {
        return posts(named.get(name));
    }

    Stream<Instant> expiries() {
        return expiries.values();
    }

    /** Spares an edition the reading of each post's front matter, since few posts ever expire. */
    boolean mayExpire(Post post) {
        return !post.extraFrontMatter().isEmpty() && expiries.get(post.id()) != null;
    }

    /** Spares it that reading for pages too. */
    boolean isPage(Post post) {
        return !pages.isEmpty() && pages.contains(post.id());
    }

    Stream<Post> linkingTo(String name) {
        return posts(linking.get(name));
    }

    Stream<Post> using(String imageId) {
        return posts(usingImage.get(imageId));
    }

    public Stream<Series> series() {
        return series.values().stream().filter(one -> !one.deleted());
    }

    public Optional<Series> series(long id) {
        return Optional.ofNullable(series.get(id)).filter(one -> !one.deleted());
    }

    public Optional<Series> seriesWithSlug(String slug) {
        return series().filter(one -> one.slug().value().equals(slug)).findFirst();
    }

    public Optional<Series> seriesOf(long postId) {
        return Optional.ofNullable(seriesByPost.get(postId)).flatMap(this::series);
    }

    public Optional<Image> image(String id) {
        return Optional.ofNullable(images.get(id)).filter(image -> !SiteVersion.replaces(image, Optional.empty()));
    }

    private Stream<Post> posts(long[] ids) {
        return Arrays.stream(ids).mapToObj(id -> requireNonNull(posts.get(id)));
    }
}
