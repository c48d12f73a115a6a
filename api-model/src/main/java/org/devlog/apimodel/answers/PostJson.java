package org.devlog.apimodel.answers;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A whole post. Only the author gets its status, revision, aliases, front matter and file. */
public record PostJson(
        long id,
        String title,
        String slug,
        @Nullable String subtitle,
        @Nullable String tags,
        @Nullable Instant publishedAt,
        @Nullable Long seriesId,
        @Nullable Integer seriesPosition,
        boolean published,
        @Nullable String status,
        Instant insertedAt,
        Instant updatedAt,
        @Nullable String excerpt,
        @Nullable String preview,
        String url,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<PostImageJson> images,
        @Nullable Integer revision,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> aliases,
        @Nullable String frontMatter,
        @Nullable String file,
        @Nullable String content) {}
