package org.devlog.apimodel.answers;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A series. In the list of all series, {@code posts} is null. */
public record SeriesJson(
        long id,
        String title,
        String slug,
        @Nullable String description,
        String url,
        int postCount,
        Instant insertedAt,
        @Nullable Instant updatedAt,
        @Nullable List<PostSummaryJson> posts) {
    /** Every series, by title. */
    public record All(List<SeriesJson> series) {}
}
