package org.devlog.apipresenter;

import org.devlog.apimodel.Params;
import org.devlog.application.reading.PostQuery;

/** Reads the filters and the page number of a list of posts from a query string. */
public final class PostQueries {
    private PostQueries() {}

    public static PostQuery from(Params params) {
        return PostQuery.of(
                params.text("search"),
                String.join(",", params.all("tags")),
                params.text("series"),
                params.number("page", 1),
                params.number("per_page", PostQuery.PER_PAGE));
    }
}
