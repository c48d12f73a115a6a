package org.devlog.adapter.web.feed;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A feed in the form of JSON Feed 1.1. */
record JsonFeed(
        String version,
        String title,
        String homePageUrl,
        String feedUrl,
        String description,
        String language,
        List<Author> authors,
        List<Item> items) {
    static final String VERSION = "https://jsonfeed.org/version/1.1";

    record Author(String name) {}

    record Item(
            String id,
            String url,
            String title,
            String summary,
            @Nullable String contentHtml,
            @Nullable String contentText,
            Instant datePublished,
            Instant dateModified,
            @Nullable String language,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> tags) {}
}
