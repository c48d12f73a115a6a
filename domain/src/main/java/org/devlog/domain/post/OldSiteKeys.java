package org.devlog.domain.post;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.address.SitePath;

/** The front matter keys that describe a post's earlier site. They keep feed subscriptions and old links working. */
public record OldSiteKeys(String frontMatter) {
    /** The id that the post had in its old feed. It is empty where that could not be known. */
    public static final String FEED_ID = "feed_id";

    /**
     * The addresses of the old site's feeds and lists that had the post, where {@code OldAddresses} could not guess
     * them.
     */
    public static final String LISTED_AT = "listed_at";

    /** The number in WordPress's {@code /?p=12}. */
    public static final String WORDPRESS_ID = "wordpress_id";

    /** Matches a whole line such as {@code feed_id: "https://old.example/a"}. */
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
     * Returns the post's next front matter, changed so that feed readers do not see the post as new. A post that has no
     * {@code feed_id} uses Devlog's own id, and never gains the key. A post that has an id from its old site keeps that
     * id, unless {@code replaced} is true.
     */
    public String keepingFeedIdIn(String next, boolean replaced) {
        Matcher current = FEED_ID_LINE.matcher(frontMatter);
        if (!current.find()) {
            return FEED_ID_LINE.matcher(next).replaceFirst("");
        }
        if (replaced || feedId().isEmpty()) {
            return next;
        }
        return FEED_ID_LINE.matcher(next).replaceFirst(Matcher.quoteReplacement(current.group()));
    }
}
