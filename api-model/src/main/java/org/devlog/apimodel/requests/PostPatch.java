package org.devlog.apimodel.requests;

import org.jspecify.annotations.Nullable;

/** The fields of a post that commands change by flags. Null keeps a field, and an empty text clears it. */
public record PostPatch(
        @Nullable String title,
        @Nullable String subtitle,
        @Nullable String slug,
        @Nullable String tags,
        @Nullable String series,
        @Nullable String seriesId,
        @Nullable Integer seriesPosition,
        @Nullable String publishedAt,
        @Nullable Boolean published) {
    /** Moves a post to the series with this id or, when the id is empty, out of its series. */
    public static PostPatch toSeries(String seriesId, @Nullable Integer position) {
        return new PostPatch(null, null, null, null, null, seriesId, position, null, null);
    }
}
