package org.devlog.apimodel.answers;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The broken links of one post.
 *
 * @param file null when the lines are those of the post's Markdown, and not of a file
 */
public record BrokenLinksJson(
        long id, String slug, @Nullable String file, List<WarningJson> brokenLinks) {
    /** The posts that have any. */
    public record All(List<BrokenLinksJson> posts) {}
}
