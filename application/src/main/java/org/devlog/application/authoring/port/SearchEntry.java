package org.devlog.application.authoring.port;

import org.jspecify.annotations.Nullable;

/**
 * A post's entry in the search index. Words are separated by single spaces, and hold only letters, digits, "+" and "#".
 *
 * @param labelWords the words of the subtitle and tags
 * @param body null when the post's Markdown has not changed
 */
public record SearchEntry(
        long postId,
        String titleWords,
        String labelWords,
        @Nullable BodyText body) {

    /** The words of a post's Markdown, and its plain text for snippets. */
    public record BodyText(String words, String text) {}
}
