package org.devlog.adapter.web.stats;

import org.devlog.application.stats.Counted;
import org.devlog.domain.post.Post;

/**
 * What an answer is, to the statistics.
 *
 * @param key the post's id, the words that were searched for, or the feed's address
 */
public record Subject(Kind kind, String key) {
    public static final Subject NONE = new Subject(Kind.NONE, "");
    public static final Subject OTHER_PAGE = new Subject(Kind.PAGE, Counted.OTHER_PAGES);

    public enum Kind {
        NONE,
        PAGE,
        EMPTY_SEARCH,
        FEED
    }

    public static Subject of(Post post) {
        return new Subject(Kind.PAGE, String.valueOf(post.id()));
    }
}
