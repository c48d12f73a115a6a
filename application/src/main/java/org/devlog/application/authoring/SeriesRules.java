package org.devlog.application.authoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.post.Details;
import org.devlog.domain.series.Series;

/** Makes series and puts posts in them. */
final class SeriesRules {
    private SeriesRules() {}

    static Series fresh(Edit edit, String title) {
        Catalog catalog = edit.catalog();
        Slug slug = Slug.fromText(title)
                .firstFree(wanted -> catalog.seriesWithSlug(wanted.value()).isPresent());
        return new Series(catalog.nextSeriesId(), slug, title, null, List.of(), edit.now(), edit.now(), false);
    }

    static String title(String field, String written) {
        String title = Text.oneLine(written);
        if (title.isEmpty()) {
            throw new Failure.Invalid(field, "can't be blank");
        }
        Text.check(field, title, Details.TITLE_LIMIT);
        return title;
    }

    /** The series that a write changes, in their new state. Nothing is saved yet, so a refusal leaves no trace. */
    static List<Series> changedBy(Edit edit, long postId, PostInput input) {
        Optional<Series> before = edit.catalog().seriesOf(postId);
        Optional<Series> wanted = wanted(edit, input, before);
        Integer position = input.get(PostInput.SERIES_POSITION).orElse(null);
        if (wanted.isEmpty() && position != null) {
            throw new Failure.Invalid("series_position", "needs a series");
        }
        List<Series> changed = new ArrayList<>();
        before.filter(old -> !wanted.equals(before)).ifPresent(old -> changed.add(old.without(postId)));
        wanted.map(series -> series.place(postId, position))
                .filter(placed -> !before.equals(Optional.of(placed)))
                .ifPresent(changed::add);
        return changed.stream()
                .map(series -> series.changedAt(edit.now(), false))
                .toList();
    }

    private static Optional<Series> wanted(Edit edit, PostInput input, Optional<Series> before) {
        Optional<Series> named = input.get(PostInput.SERIES)
                .map(name -> named(edit, title("series", name)))
                .or(() -> input.get(PostInput.SERIES_ID)
                        .map(id -> edit.catalog()
                                .series(id)
                                .orElseThrow(() -> new Failure.Invalid("series_id", "names no series"))));
        return named.isPresent() || input.clears(PostInput.SERIES_ID) || input.clears(PostInput.SERIES)
                ? named
                : before;
    }

    private static Series named(Edit edit, String name) {
        Catalog catalog = edit.catalog();
        return catalog.seriesWithSlug(name)
                .or(() -> catalog.series()
                        .filter(series -> series.title().equalsIgnoreCase(name))
                        .min(Comparator.comparing(Series::id)))
                .or(() -> catalog.seriesWithSlug(Slug.fromText(name).value()))
                .orElseGet(() -> fresh(edit, name));
    }
}
