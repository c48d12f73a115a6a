package org.devlog.apimodel.answers;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An image that is stored, whether or not a post uses it yet. */
public record ImageJson(String id, String url, int width, int height) {
    /**
     * The answer to the question which images must be uploaded.
     *
     * @param missing the ids that the server does not have
     * @param purged those of the request's fingerprints that belong to purged files; null if the request had none
     * @param guardsPrivateFiles false from an earlier release, which would publish a draft's private files with it
     */
    public record Missing(List<String> missing, @Nullable List<String> purged, boolean guardsPrivateFiles) {}
}
