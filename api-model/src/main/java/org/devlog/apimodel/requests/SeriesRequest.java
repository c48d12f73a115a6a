package org.devlog.apimodel.requests;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of a series. In a patch, null keeps a field. */
public record SeriesRequest(
        @Nullable String title,
        @Nullable String slug,
        @Nullable String description) {
    /** Names every part of a series by id or slug, in their new order. */
    public record Order(List<String> posts) {}
}
