package org.devlog.apimodel.answers;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A post in a list. The list's parameters decide which of the nullable fields it has. */
public record PostSummaryJson(
        long id,
        String title,
        String slug,
        @Nullable String subtitle,
        @Nullable String tags,
        @Nullable Instant publishedAt,
        @Nullable Long seriesId,
        @Nullable Integer seriesPosition,
        @Nullable Boolean published,
        @Nullable String status,
        @Nullable Instant insertedAt,
        @Nullable Instant updatedAt,
        @Nullable String preview,
        @Nullable List<PostImageJson> images,
        @Nullable String content) {
    /** One page of a list. When a command joins all pages into one list, {@code page} and {@code perPage} are null. */
    public record Page(
            List<PostSummaryJson> posts,
            @Nullable Integer page,
            @Nullable Integer perPage,
            int total) {}
}
