package org.devlog.domain.post;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.address.SitePath;

/** What a post's front matter keeps of the site that it came from, so that subscribers and old links come along. */
public record OldSiteKeys(String frontMatter) {
    /** The id that the post had in its old feed. It is empty where that could not be known. */
    public static final String FEED_ID = "feed_id";

    /** The addresses of the old site's feeds and lists that had the post, where {@code OldAddresses} could not guess them. */
    public static final String LISTED_AT = "listed_at";

    /** The number in WordPress's {@code /?p=12}. */
    public static final String WORDPRESS_ID = "wordpress_id";

    private static final Pattern FEED_ID_LINE = Pattern.compile("(?m)^" + FEED_ID + ": .*\n");

    public Optional<String> feedId() {
        return ExtraKeys.text(frontMatter, List.of(FEED_ID)).filter(id -> !id.isBlank() && !id.equals("null"));
    }

    public List<String> listedAt() {
        return ExtraKeys.text(frontMatter, List.of(LISTED_AT)).stream()
                .flatMap(ExtraKeys::items)
                .map(SitePath::normal)
                .toList();
    }

    public Optional<String> wordpressId() {
        return ExtraKeys.text(frontMatter, List.of(WORDPRESS_ID));
    }

    /**
     * Returns the front matter that is to follow this one, with the id that readers have seen. One of Devlog's own always stays,
     * and one from the old site unless it is to be {@code replaced}.
     */
    public String keepingFeedIdIn(String next, boolean replaced) {
        Matcher own = FEED_ID_LINE.matcher(frontMatter);
        if (!own.find()) {
            return FEED_ID_LINE.matcher(next).replaceFirst("");
        }
        return replaced || feedId().isEmpty()
                ? next
                : FEED_ID_LINE.matcher(next).replaceFirst(Matcher.quoteReplacement(own.group()));
    }
}
