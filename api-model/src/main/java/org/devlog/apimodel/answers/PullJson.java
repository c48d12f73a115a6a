package org.devlog.apimodel.answers;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A post written out as a file, for {@code pull}.
 *
 * @param current the post as it is now
 * @param base the post as its file last knew it, which is the base of the merge; null if the post never came from a
 *     file
 * @param images image ids by their path in the folder
 * @param zone the site's time zone, in which the folder's dates are read
 * @param upToDate whether this version is the one that was last pulled
 */
public record PullJson(
        String version,
        String current,
        @Nullable String base,
        Map<String, String> images,
        String zone,
        boolean upToDate) {}
