package org.devlog.application.authoring.series;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.devlog.application.authoring.Transaction;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.origin.SyncMark;
import org.devlog.application.reading.Lookup;
import org.devlog.domain.Failure;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;
import org.jspecify.annotations.Nullable;

/** Creates, changes, orders and deletes series. */
public final class SeriesWriting {
    private final Transactions transactions;

    public SeriesWriting(Transactions transactions) {
        this.transactions = transactions;
    }

    /** What a write says about a series. Null keeps a field, and an empty description clears it. */
    public record Input(
            @Nullable String title,
            @Nullable String slug,
            @Nullable String description) {}

    public Series create(String author, Input input) {
        return transactions.write(author, transaction -> {
            Series empty =
                    transaction.catalog().membership().start(requireNonNullElse(input.title(), ""), transaction.now());
            return save(transaction, apply(transaction.catalog(), empty, input));
        });
    }

    public Series change(String author, String idOrSlug, Input input) {
        return transactions.write(author, transaction -> {
            Series series = Lookup.series(transaction.edition(), idOrSlug);
            Series changed = save(transaction, apply(transaction.catalog(), series, input));
            // A file finds its series by the title or by the slug, so it loses the series only when both change.
            if (!changed.slug().equals(series.slug()) || !changed.title().equals(series.title())) {
                Series byOldTitle = transaction.catalog().membership().findOrStart(series.title(), transaction.now());
                boolean filesLoseIt = byOldTitle.id() != series.id();
                markEdited(transaction, series, (post, origin) -> filesLoseIt && origin.namesSeries());
            }
            return changed;
        });
    }

    /** Deletes a series and keeps its posts. */
    public Series delete(String author, String idOrSlug) {
        return transactions.write(author, transaction -> {
            Series series = Lookup.series(transaction.edition(), idOrSlug);
            transaction.save(series.changedAt(transaction.now(), true));
            markEdited(transaction, series, (post, origin) -> origin.namesSeries());
            return series;
        });
    }

    /**
     * Every part must be named once, so that an order made from an old list cannot drop a part that has joined since.
     */
    public Series reorder(String author, String idOrSlug, List<String> posts) {
        return transactions.write(author, transaction -> {
            Edition edition = transaction.edition();
            Series series = Lookup.series(edition, idOrSlug);
            List<Long> order =
                    posts.stream().map(post -> Lookup.post(edition, post).id()).toList();
            if (!series.consistsOf(order)) {
                String parts = edition.parts(series).stream()
                        .map(post -> post.slug().value())
                        .collect(Collectors.joining(", "));
                throw new Failure.Invalid("posts", "must name each part of the series once: " + parts);
            }
            Series ordered = save(transaction, series.inOrder(order));
            markEdited(
                    transaction,
                    series,
                    (post, origin) -> SyncMark.of(origin).positioned()
                            && ordered.positionOf(post.id()) != series.positionOf(post.id()));
            return ordered;
        });
    }

    /** Marks the parts whose files would undo this change, so that a sync of those files is a conflict. */
    private static void markEdited(Transaction transaction, Series series, BiPredicate<Post, Origin> wouldUndo) {
        for (Post post : transaction.edition().parts(series)) {
            Origin origin = post.origin();
            if (origin != null && wouldUndo.test(post, origin)) {
                transaction.save(
                        post.with(post.stamp().next(transaction.now(), false), origin.asEdited()),
                        null,
                        "changed with its series");
            }
        }
    }

    private static Series apply(Catalog catalog, Series old, Input input) {
        Series renamed = input.slug() == null ? old : catalog.slugs().rename(old, new Slug(input.slug()));
        return renamed.describe(input.title(), input.description());
    }

    private static Series save(Transaction transaction, Series series) {
        if (transaction.catalog().series(series.id()).equals(Optional.of(series))) {
            return series;
        }
        Series changed = series.changedAt(transaction.now(), false);
        transaction.save(changed);
        return changed;
    }
}
