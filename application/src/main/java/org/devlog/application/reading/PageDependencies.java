package org.devlog.application.reading;

import java.util.List;
import java.util.function.Function;
import org.devlog.domain.catalog.Edition;

/** What a cached page depends on: the queries that its rendering made through an {@link TrackedEdition}, and their results. */
public record PageDependencies(List<Query> queries) {
    /** The dependencies of a page that must be rendered again after any write. */
    public static final PageDependencies WHOLE_EDITION =
            new PageDependencies(List.of(new Query(edition -> false, true)));

    /** A query of the edition, and the result that it gave. */
    public record Query(Function<Edition, ?> function, Object result) {}

    /** Tells whether the page would come out the same from this edition. It never waits for storage. */
    public boolean areUnchangedIn(Edition edition) {
        for (Query query : queries) {
            if (!query.result().equals(query.function().apply(edition))) {
                return false;
            }
        }
        return true;
    }
}
