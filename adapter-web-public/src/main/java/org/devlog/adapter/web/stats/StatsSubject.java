package org.devlog.adapter.web.stats;

import org.devlog.application.stats.Counted;
import org.devlog.domain.post.Post;

/**
 * What the statistics count a response as.
 *
 * @param key the post's id, the words that were searched for, or the feed's address
 */
public record StatsSubject(Kind kind, String key) {
    public static final StatsSubject NONE = new StatsSubject(Kind.NONE, "");
    public static final StatsSubject OTHER_PAGE = new StatsSubject(Kind.PAGE, Counted.OTHER_PAGES);

    public enum Kind {
        NONE,
        PAGE,
        EMPTY_SEARCH,
        FEED
    }

    public static StatsSubject of(Post post) {
        return new StatsSubject(Kind.PAGE, String.valueOf(post.id()));
    }
}
