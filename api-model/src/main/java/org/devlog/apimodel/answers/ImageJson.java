package org.devlog.apimodel.answers;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An image that is stored, whether or not a post uses it yet. */
public record ImageJson(String id, String url, int width, int height) {
    /** The ids that have yet to be uploaded and, if any were asked about, the fingerprints that are of purged files. */
    public record Missing(List<String> missing, @Nullable List<String> purged) {}
}
