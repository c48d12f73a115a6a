package org.devlog.adapter.postgres.rows;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.Change;
import org.devlog.application.authoring.port.SearchEntry;
import org.devlog.domain.series.Series;

/** Writes a change's rows, with one batch for each table, inside a transaction that the caller holds. */
record ChangeWriter(Repositories tables) {
    static final ToRows TO_ROWS = new ToRowsImpl();

    void save(Change change, long version) {
        batch(
                change.markdown().entrySet().stream()
                        .map(text -> new StoredBody(text.getKey(), NulSafe.stored(text.getValue()))),
                tables.bodies()::saveAll);
        batch(change.revisions().stream().map(TO_ROWS::row), tables.revisions()::saveAll);
        batch(
                change.latestPosts().stream()
                        .map(post -> new StoredPost(post.id(), post.stamp().revision(), version, null)),
                tables.posts()::saveAll);
        batch(change.series().stream().map(Series::id), tables.series()::deleteByIdIn);
        batch(change.series().stream().map(series -> TO_ROWS.row(series, version)), tables.series()::saveAll);
        batch(change.images().stream().map(image -> TO_ROWS.row(image, version)), tables.images()::saveAll);
        index(change.search());
        BlogWriter.Receipt receipt = change.receipt();
        if (receipt != null) {
            tables.receipts().save(TO_ROWS.row(receipt));
        }
    }

    /** Updates the search words and the plain texts. */
    private void index(List<SearchEntry> written) {
        Collection<SearchEntry> entries = written.stream()
                .collect(Collectors.toMap(SearchEntry::postId, entry -> entry, ChangeWriter::merge))
                .values();
        batch(
                entries.stream().filter(entry -> entry.body() == null).map(SearchEntry::postId),
                ids -> tables.words().deleteByPostIdInAndPartLessThan(ids, StoredWords.FIRST_OF_BODY));
        batch(
                entries.stream().filter(entry -> entry.body() != null).map(SearchEntry::postId),
                ids -> tables.words().deleteByPostIdInAndPartLessThan(ids, Integer.MAX_VALUE));
        batch(entries.stream().flatMap(entry -> StoredWords.of(entry).stream()), tables.words()::saveAll);
        List<StoredPost> plainTexts = new ArrayList<>();
        for (SearchEntry entry : entries) {
            SearchEntry.BodyText body = entry.body();
            if (body != null) {
                plainTexts.add(new StoredPost(entry.postId(), 0, 0, NulSafe.stored(body.text())));
            }
        }
        batch(plainTexts.stream(), tables.posts()::updateAll);
    }

    /** Merges two entries of one post. The later one wins, but if it has no body, the earlier body is kept. */
    private static SearchEntry merge(SearchEntry earlier, SearchEntry later) {
        if (later.body() != null) {
            return later;
        }
        return new SearchEntry(later.postId(), later.titleWords(), later.labelWords(), earlier.body());
    }

    static <T> void batch(Stream<T> rows, Consumer<List<T>> statement) {
        List<T> all = rows.toList();
        if (!all.isEmpty()) {
            statement.accept(all);
        }
    }
}
