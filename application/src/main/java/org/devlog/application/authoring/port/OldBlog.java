package org.devlog.application.authoring.port;

import java.time.Instant;
import java.util.List;
import org.devlog.domain.post.Details;
import org.devlog.domain.post.Stamp;
import org.jspecify.annotations.Nullable;

/** The port that reads the Phoenix blog's tables. Whatever a failed deployment left out reads as null or empty. */
public interface OldBlog {
    /** Lists the posts by id, without their Markdown. */
    List<OldPost> posts();

    String markdown(long postId);

    List<OldSeries> series();

    List<OldImage> images();

    byte[] imageBytes(long imageId);

    /** A row of {@code posts}. */
    record OldPost(
            long id,
            String slug,
            Details details,
            boolean published,
            @Nullable Instant publishedAt,
            @Nullable Long seriesId,
            @Nullable Long seriesPosition,
            Stamp stamp) {}

    /** A row of {@code series}. */
    record OldSeries(
            long id, String slug, String title, @Nullable String description, Stamp stamp) {}

    /** A row of {@code images}. */
    record OldImage(
            long id, long postId, String filename, @Nullable String altText) {}
}
