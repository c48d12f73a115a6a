package org.devlog.application.reading;

import java.util.List;
import org.devlog.domain.post.Post;

/** One page of the posts that a query matches. */
public record Listing(PostQuery query, List<Post> posts, int total) {
    static Listing of(PostQuery query, List<Post> matching) {
        int from = (int) Math.min(matching.size(), (long) (query.page() - 1) * query.perPage());
        int to = Math.min(matching.size(), from + query.perPage());
        return new Listing(query, List.copyOf(matching.subList(from, to)), matching.size());
    }

    public int pages() {
        return Math.max(1, (total + query.perPage() - 1) / query.perPage());
    }
}
