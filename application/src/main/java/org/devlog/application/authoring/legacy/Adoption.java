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
    private static final String DONE_RECORD = "old-blog-adopted";
    private static final String AUTHOR = "the old blog";
    private static final int POSTS_PER_COMMIT = 25;

    private final Transactions transactions;
    private final ImageLibrary images;
    private final SharedRecords records;

    public Adoption(Transactions transactions, ImageLibrary images, SharedRecords records) {
        this.transactions = transactions;
        this.images = images;
        this.records = records;
    }

    /** Adopts the old blog, unless that was done before. {@code report} is told what was adopted or had to change. */
    public void adopt(OldBlog old, Consumer<String> report) {
        if (records.get(DONE_RECORD).isPresent()) {
            return;
        }
        List<OldBlog.OldPost> posts = old.posts();
        List<OldBlog.OldSeries> series = old.series();
        if (posts.isEmpty() && series.isEmpty()) {
            return;
        }
        List<OldBlog.OldImage> oldImages = old.images();
        for (OldBlog.OldImage image : oldImages) {
            String id = String.valueOf(image.id());
            if (images.find(id).isEmpty()) {
                images.adopt(AUTHOR, id, old.imageBytes(image.id()), report);
            }
        }
        adoptSeries(series, posts, report);
        Map<Long, Addresses> addresses = OldSlugs.ofPosts(posts, report);
        for (int from = 0; from < posts.size(); from += POSTS_PER_COMMIT) {
            Map<Post, PostText> batch = new LinkedHashMap<>();
            for (OldBlog.OldPost post : posts.subList(from, Math.min(posts.size(), from + POSTS_PER_COMMIT))) {
                PostText content = PostText.ofStored(old.markdown(post.id()));
                batch.put(convert(post, requireNonNull(addresses.get(post.id())), content, oldImages), content);
            }
            transactions.write(AUTHOR, transaction -> save(transaction, batch)).forEach(report);
        }
        records.replace(DONE_RECORD, null, "true");
        report.accept("Adopted " + posts.size() + " posts, " + series.size() + " series and " + oldImages.size()
                + " images from the old blog. Its tables are unchanged.");
    }

    private void adoptSeries(List<OldBlog.OldSeries> series, List<OldBlog.OldPost> posts, Consumer<String> report) {
        Map<Long, Slug> slugs = OldSlugs.ofSeries(series, report);
        transactions.write(AUTHOR, transaction -> {
            for (OldBlog.OldSeries oldSeries : series) {
                if (transaction.catalog().series(oldSeries.id()).isEmpty()) {
                    Stamp stamp = oldSeries.stamp();
                    Series adopted = new Series(
                            oldSeries.id(),
                            requireNonNull(slugs.get(oldSeries.id())),
                            oldSeries.title(),
                            oldSeries.description(),
                            List.of(),
                            stamp.insertedAt(),
                            stamp.updatedAt(),
                            false);
                    transaction.save(adopted.inOrder(partsOf(oldSeries, posts)));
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
            Optional<Post> existing = transaction
                    .catalog()
                    .postEvenIfDeleted(post.id())
                    .or(() -> transaction.catalog().postWithSlug(post.slug().value()));
            if (existing.isEmpty()) {
                transaction.save(post, content, "adopted");
            } else if (!existing.get().stamp().insertedAt().equals(post.stamp().insertedAt())) {
                problems.add("Old post " + post.id()
                        + " was not adopted: a post made in Devlog already has its id or slug.");
            }
        });
        return problems;
    }

    /**
     * The old blog hid a post that was published but had no date. It becomes a draft, so that no later edit can show it
     * by accident.
     */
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
