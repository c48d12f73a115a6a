package org.devlog.apimodel.answers;

import org.jspecify.annotations.Nullable;

/** One of a post's images. Only the author is told how the text refers to it, and how it was added. */
public record PostImageJson(
        String id,
        String url,
        String filename,
        @Nullable String altText,
        @Nullable String reference,
        @Nullable Boolean uploaded) {}
