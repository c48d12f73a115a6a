package org.devlog.apipresenter;

import java.util.Map;
import org.devlog.apimodel.Params;

/** Which optional fields the posts in a list have. The {@code include_*} query parameters choose them. */
record ListParts(boolean metadata, boolean content, boolean timestamps, boolean preview, boolean images) {
    static final ListParts DEFAULT = from(new Params(Map.of()));

    static ListParts from(Params params) {
        return new ListParts(
                params.flag("include_metadata", true),
                params.flag("include_content", false),
                params.flag("include_timestamps", false),
                params.flag("include_preview", false),
                params.flag("include_images", false));
    }
}
