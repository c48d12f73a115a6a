package org.devlog.application.authoring;

import java.time.Clock;
import java.util.List;
import org.devlog.application.reading.Lookup;
import org.devlog.application.search.SearchSpelling;
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Publication;
import org.devlog.domain.series.Series;

/**
 * Shows the author the whole blog, with its drafts and scheduled posts. The public listener cannot reach this class.
 */
public final class AuthorView {
    private final LiveCatalog live;
    private final ContentReader contents;
    private final Clock clock;

    public AuthorView(LiveCatalog live, ContentReader contents, Clock clock) {
        this.live = live;
        this.contents = contents;
        this.clock = clock;
    }

    /** Returns the whole blog. It fails during a storage outage, because the catalog may then be out of date. */
    public Edition edition() {
        live.requireStorage();
        return lastKnown();
    }

    /**
     * Returns the blog as this instance last knew it. It never fails, so the answer to a write that was stored cannot
     * become an error.
     */
    public Edition lastKnown() {
        return Edition.forAuthor(live.snapshot().catalog(), clock);
    }

    /** Reads what other instances have written, and then returns the whole blog. */
    public Edition latest() {
        live.requireStorage();
        live.refresh();
        return lastKnown();
    }

    public Post post(String idOrSlug) {
        return Lookup.post(edition(), idOrSlug);
    }

    /** Finds a post by its present slug alone, even where that slug is a number. */
    public Post postWithSlug(String slug) {
        return edition().postWithSlug(slug).orElseThrow(() -> Lookup.missingPost(edition(), slug));
    }

    public Series series(String idOrSlug) {
        return Lookup.series(edition(), idOrSlug);
    }

    public String markdown(Post post) {
        return contents.markdown(post);
    }

    /** Lists the posts of one status whose title or slug holds the text, newest first. */
    public List<Post> find(Publication.Status status, String text) {
        Edition edition = lastKnown();
        String wanted = SearchSpelling.of(text.strip());
        return edition.posts().stream()
                .filter(post -> post.statusAt(edition.moment()) == status)
                .filter(post -> wanted.isEmpty()
                        || SearchSpelling.of(post.title() + " " + post.slug()).contains(wanted))
                .toList();
    }
}
