package org.devlog.domain.catalog;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.devlog.domain.address.Slug;
import org.devlog.domain.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * Moves posts into and out of a catalog's series. A post is in one series at most. The methods return the series that
 * would change, in their new state, and leave the catalog as it is.
 */
public final class SeriesMembership {
    private final Catalog catalog;

    SeriesMembership(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Makes an empty series with a free id and slug. */
    public Series start(String title, Instant now) {
        String checked = Series.checkedTitle("title", title);
        Slug slug = catalog.slugs().freeForSeriesTitled(checked);
        return new Series(catalog.nextSeriesId(), slug, checked, null, List.of(), now, now, false);
    }

    /** Finds the series that a post names by slug or title, or starts one with that title. */
    public Series findOrStart(String written, Instant now) {
        String name = Series.checkedTitle("series", written);
        return catalog.seriesWithSlug(name)
                .or(() -> catalog.series()
                        .filter(series -> series.title().equalsIgnoreCase(name))
                        .min(Comparator.comparing(Series::id)))
                .or(() -> catalog.seriesWithSlug(Slug.fromText(name).value()))
                .orElseGet(() -> start(name, now));
    }

    /** Puts a post in a series, and takes it out of any other. With no position, a new part goes last. */
    public List<Series> join(long postId, Series series, @Nullable Integer position, Instant now) {
        Series placed = series.place(postId, position);
        if (series.positionOf(postId) > 0) {
            return placed.equals(series) ? List.of() : List.of(placed.changedAt(now, false));
        }
        return Stream.concat(leave(postId, now).stream(), Stream.of(placed.changedAt(now, false)))
                .toList();
    }

    public List<Series> leave(long postId, Instant now) {
        return catalog.seriesOf(postId).map(series -> series.without(postId).changedAt(now, false)).stream()
                .toList();
    }
}
