package org.devlog.adapter.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.devlog.application.reading.PostQuery;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.post.Tag;

/** Builds the links to lists of posts, such as {@code /posts?tags=java&page=2}. */
public final class Hrefs {
    private Hrefs() {}

    public static String tag(Tag tag) {
        return SitePath.encode("/tags/" + tag.slug());
    }

    public static String list(PostQuery query) {
        return (query.isFiltered() || query.page() > 1 ? "/posts" : "/") + query(query);
    }

    /** Returns the query string with its question mark, or an empty string. */
    public static String query(PostQuery query) {
        StringJoiner pairs = new StringJoiner("&", "?", "").setEmptyValue("");
        add(pairs, "search", query.search());
        add(pairs, "tags", tags(query));
        add(pairs, "series", query.series());
        add(pairs, "page", query.page() > 1 ? String.valueOf(query.page()) : "");
        return pairs.toString();
    }

    /** Returns the value of the {@code tags} parameter, such as {@code java,sql}. */
    public static String tags(PostQuery query) {
        return query.tags().stream().map(Tag::slug).collect(Collectors.joining(","));
    }

    private static void add(StringJoiner pairs, String name, String value) {
        if (!value.isEmpty()) {
            pairs.add(name + "=" + URLEncoder.encode(value, UTF_8).replace("%2C", ","));
        }
    }
}
