package org.devlog.apimodel.answers;

import java.util.List;

/** An image that is stored, whether or not a post uses it yet. */
public record ImageJson(String id, String url, int width, int height) {
    /** The ids, of those that were asked about, that have yet to be uploaded. */
    public record Missing(List<String> missing) {}
}
