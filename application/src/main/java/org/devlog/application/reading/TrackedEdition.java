package org.devlog.application.reading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Publication;
import org.jspecify.annotations.Nullable;

/**
 * Gives one rendering access to an edition, and records each query with its result. After a write, the cached page is
 * kept if the same queries still give the same results. It is not thread-safe.
 */
public final class TrackedEdition {
    /** Repeating more queries than this would block an event loop for too long. */
    private static final int MOST_QUERIES = 500;

    private final List<PageDependencies.Query> queries = new ArrayList<>();
    private @Nullable Edition edition;
    private boolean dependsOnEverything;

    /** Every page depends on the site's own files. */
    public TrackedEdition(Edition edition) {
        this.edition = edition;
        ask(Edition::siteVersion);
    }

    /**
     * Runs a query and records it. The query must be quick, read only the edition, and return a value that has a
     * meaningful {@code equals}. The query stays in memory with the cached page, and so does all that it captures.
     */
    public <T> T ask(Function<Edition, T> query) {
        T result = query.apply(requireEdition());
        if (queries.size() == MOST_QUERIES) {
            dependsOnEverything = true;
        }
        if (!dependsOnEverything) {
            queries.add(new PageDependencies.Query(query, result));
        }
        return result;
    }

    /** Returns the edition itself, and stops recording. Any write then makes the page stale. */
    public Edition wholeEdition() {
        dependsOnEverything = true;
        return requireEdition();
    }

    /** A published post that never expires keeps its status, so most posts need no query. */
    public Publication.Status statusOf(Post post) {
        Publication.Status status = post.statusAt(requireEdition().moment());
        return status == Publication.Status.PUBLISHED && post.expiresAt().isEmpty()
                ? status
                : ask(later -> post.statusAt(later.moment()));
    }

    /**
     * Returns what was recorded. It also drops the edition, so that a query which captured this object does not keep an
     * old catalog in memory.
     */
    public PageDependencies finish() {
        edition = null;
        return dependsOnEverything ? PageDependencies.WHOLE_EDITION : new PageDependencies(List.copyOf(queries));
    }

    private Edition requireEdition() {
        return requireNonNull(edition, "A query may use only the edition that it is given");
    }
}
