package org.devlog.apimodel.answers;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The broken links of one post.
 *
 * @param file the file that the line numbers refer to; null if they refer to the post's Markdown
 */
public record BrokenLinksJson(
        long id, String slug, @Nullable String file, List<WarningJson> brokenLinks) {
    /** The posts that have broken links. */
    public record All(List<BrokenLinksJson> posts) {}
}
