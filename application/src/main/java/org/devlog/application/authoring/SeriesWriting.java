package org.devlog.application.authoring;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.devlog.application.reading.Find;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.address.Slug;
import org.devlog.domain.post.Details;
import org.devlog.domain.series.Series;
import org.jspecify.annotations.Nullable;

/** Creating, changing, ordering and deleting series. */
public final class SeriesWriting {
    private final Transactions transactions;

    public SeriesWriting(Transactions transactions) {
        this.transactions = transactions;
    }

    /** Null leaves a field as it is. An empty description clears it. */
    public record Input(
            @Nullable String title,
            @Nullable String slug,
            @Nullable String description) {}

    public Series create(String author, Input input) {
        String title = SeriesRules.title("title", requireNonNullElse(input.title(), ""));
        return transactions.write(author, edit -> save(edit, describe(edit, SeriesRules.fresh(edit, title), input)));
    }

    public Series change(String author, String idOrSlug, Input input) {
        return transactions.write(
                author, edit -> save(edit, describe(edit, Find.series(edit.edition(), idOrSlug), input)));
    }

    /** Its posts stay. */
    public Series delete(String author, String idOrSlug) {
        return transactions.write(author, edit -> {
            Series series = Find.series(edit.edition(), idOrSlug);
            edit.save(series.changedAt(edit.now(), true));
            return series;
        });
    }

    /** Every part must be named, once: an order made from an old list must not drop a part that has joined since. */
    public Series reorder(String author, String idOrSlug, List<String> posts) {
        return transactions.write(author, edit -> {
            Series series = Find.series(edit.edition(), idOrSlug);
            List<Long> order = posts.stream()
                    .map(post -> Find.post(edit.edition(), post).id())
                    .toList();
            if (order.size() != series.parts().size() || !Set.copyOf(order).equals(Set.copyOf(series.postIds()))) {
                String parts = edit.edition().parts(series).stream()
                        .map(post -> post.slug().value())
                        .collect(Collectors.joining(", "));
                throw new Failure.Invalid("posts", "must name each part of the series once: " + parts);
            }
            return save(edit, series.inOrder(order));
        });
    }

    private static Series describe(Edit edit, Series old, Input input) {
        Slug slug = input.slug() == null ? old.slug() : new Slug(input.slug());
        if (edit.catalog()
                .seriesWithSlug(slug.value())
                .filter(other -> other.id() != old.id())
                .isPresent()) {
            throw new Failure.Taken("slug", "\"" + slug + "\" is taken by another series");
        }
        Text.check("description", input.description(), Details.EXCERPT_LIMIT);
        return new Series(
                old.id(),
                slug,
                input.title() == null ? old.title() : SeriesRules.title("title", input.title()),
                input.description() == null ? old.description() : Text.blankToNull(input.description()),
                old.parts(),
                old.insertedAt(),
                old.updatedAt(),
                false);
    }

    private static Series save(Edit edit, Series series) {
        if (edit.catalog().series(series.id()).equals(Optional.of(series))) {
            return series;
        }
        Series changed = series.changedAt(edit.now(), false);
        edit.save(changed);
        return changed;
    }
}
