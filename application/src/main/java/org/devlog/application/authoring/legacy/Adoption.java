package org.devlog.application.authoring.legacy;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.Transaction;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.images.ImageLibrary;
import org.devlog.application.authoring.port.OldBlog;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.domain.address.Slug;
import org.devlog.domain.post.Addresses;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.post.Publication;
import org.devlog.domain.post.Stamp;
import org.devlog.domain.series.Series;

/**
 * Takes over the Phoenix blog's posts, series and images with their ids, and never writes to its tables. Each step
 * skips what is there already, so a start that was killed, or two at once, end in the same blog.
 */
public final class Adoption {
    private static final String DONE = "old-blog-adopted";
    private static final String AUTHOR = "the old blog";
    private static final int POSTS_A_COMMIT = 25;

    private final Transactions transactions;
    private final ImageLibrary images;
    private final SharedRecords records;

    public Adoption(Transactions transactions, ImageLibrary images, SharedRecords records) {
        this.transactions = transactions;
        this.images = images;
        this.records = records;
    }

    /** Runs once. {@code report} is told what was changed on the way, and what was adopted */
    public void adopt(OldBlog old, Consumer<String> report) {
        if (records.get(DONE).isPresent()) {
            return;
        }
        List<OldBlog.OldPost> posts = old.posts();
        List<OldBlog.OldSeries> series = old.series();
        if (posts.isEmpty() && series.isEmpty()) {
            return;
        }
        List<OldBlog.OldImage> oldImages = old.images();
        oldImages.stream()
                .filter(image -> images.find(String.valueOf(image.id())).isEmpty())
                .forEach(image -> images.adopt(AUTHOR, String.valueOf(image.id()), old.imageBytes(image.id()), report));
        adoptSeries(series, posts, report);
        Map<Long, Addresses> addresses = OldSlugs.ofPosts(posts, report);
        for (int from = 0; from < posts.size(); from += POSTS_A_COMMIT) {
            Map<Post, PostText> batch = new LinkedHashMap<>();
            for (OldBlog.OldPost post : posts.subList(from, Math.min(posts.size(), from + POSTS_A_COMMIT))) {
                PostText content = PostText.ofStored(old.markdown(post.id()));
                batch.put(convert(post, requireNonNull(addresses.get(post.id())), content, oldImages), content);
            }
            transactions.write(AUTHOR, transaction -> save(transaction, batch)).forEach(report);
        }
        records.replace(DONE, null, "true");
        report.accept("Adopted " + posts.size() + " posts, " + series.size() + " series and " + oldImages.size()
                + " images from the old blog. Its tables are unchanged.");
    }

    private void adoptSeries(List<OldBlog.OldSeries> series, List<OldBlog.OldPost> posts, Consumer<String> report) {
        Map<Long, Slug> slugs = OldSlugs.ofSeries(series, report);
        transactions.write(AUTHOR, transaction -> {
            for (OldBlog.OldSeries one : series) {
                if (transaction.catalog().series(one.id()).isEmpty()) {
                    Stamp stamp = one.stamp();
                    Series adopted = new Series(
                            one.id(),
                            requireNonNull(slugs.get(one.id())),
                            one.title(),
                            one.description(),
                            List.of(),
                            stamp.insertedAt(),
                            stamp.updatedAt(),
                            false);
                    transaction.save(adopted.inOrder(partsOf(one, posts)));
                }
            }
            return transaction;
        });
    }

    private static List<Long> partsOf(OldBlog.OldSeries series, List<OldBlog.OldPost> posts) {
        return posts.stream()
                .filter(post -> Objects.equals(post.seriesId(), series.id()))
                .sorted(Comparator.comparing(
                                (OldBlog.OldPost post) -> requireNonNullElse(post.seriesPosition(), Long.MAX_VALUE))
                        .thenComparing(post -> requireNonNullElse(
                                post.publishedAt(), post.stamp().insertedAt())))
                .map(OldBlog.OldPost::id)
                .toList();
    }

    private static List<String> save(Transaction transaction, Map<Post, PostText> batch) {
        List<String> problems = new ArrayList<>();
        batch.forEach((post, content) -> {
            Optional<Post> there = transaction
                    .catalog()
                    .postEvenIfDeleted(post.id())
                    .or(() -> transaction.catalog().postWithSlug(post.slug().value()));
            if (there.isEmpty()) {
                transaction.save(post, content, "adopted");
            } else if (!there.get().stamp().insertedAt().equals(post.stamp().insertedAt())) {
                problems.add("Old post " + post.id()
                        + " was not adopted: a post made in Devlog already has its id or slug.");
            }
        });
        return problems;
    }

    /** A post that was "published" without a date was hidden. As a draft, no later edit can show it by accident. */
    private static Post convert(
            OldBlog.OldPost old, Addresses addresses, PostText content, List<OldBlog.OldImage> images) {
        return new Post(
                old.id(),
                old.stamp(),
                addresses,
                old.details(),
                new Publication(old.published() && old.publishedAt() != null, old.publishedAt()),
                content.body(),
                images.stream()
                        .filter(image -> image.postId() == old.id())
                        .map(image ->
                                new PostImage(String.valueOf(image.id()), image.filename(), image.altText(), true))
                        .toList(),
                "",
                null);
    }
}
