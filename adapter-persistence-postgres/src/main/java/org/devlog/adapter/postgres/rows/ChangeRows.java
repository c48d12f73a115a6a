package org.devlog.adapter.postgres.rows;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.application.authoring.port.Change;
import org.devlog.application.authoring.port.SearchEntry;
import org.devlog.domain.series.Series;

/** Writes a change's rows, with one batch for each table, inside a transaction that the caller holds. */
record ChangeRows(Repositories tables) {
    static final ToRows WRITE = new ToRowsImpl();

    void save(Change change, long version) {
        batch(
                change.markdown().entrySet().stream()
                        .map(text -> new StoredBody(text.getKey(), NulSafe.stored(text.getValue()))),
                tables.bodies()::saveAll);
        batch(change.revisions().stream().map(WRITE::row), tables.revisions()::saveAll);
        batch(
                change.latestPosts().stream()
                        .map(post -> new StoredPost(post.id(), post.stamp().revision(), version, null)),
                tables.posts()::saveAll);
        batch(change.series().stream().map(Series::id), tables.series()::deleteByIdIn);
        batch(change.series().stream().map(series -> WRITE.row(series, version)), tables.series()::saveAll);
        batch(change.images().stream().map(image -> WRITE.row(image, version)), tables.images()::saveAll);
        index(change.search());
        Optional.ofNullable(change.receipt()).map(WRITE::row).ifPresent(tables.receipts()::save);
    }

    /** Of a post's several entries, the last gives the title and the last that has one the body. */
    private void index(List<SearchEntry> written) {
        Collection<SearchEntry> entries = written.stream()
                .collect(Collectors.toMap(
                        SearchEntry::postId,
                        entry -> entry,
                        (earlier, later) -> later.body() != null
                                ? later
                                : new SearchEntry(
                                        later.postId(), later.titleWords(), later.labelWords(), earlier.body())))
                .values();
        batch(
                entries.stream().filter(entry -> entry.body() == null).map(SearchEntry::postId),
                ids -> tables.words().deleteByPostIdInAndPartLessThan(ids, StoredWords.FIRST_OF_BODY));
        batch(
                entries.stream().filter(entry -> entry.body() != null).map(SearchEntry::postId),
                ids -> tables.words().deleteByPostIdInAndPartLessThan(ids, Integer.MAX_VALUE));
        batch(entries.stream().flatMap(entry -> StoredWords.of(entry).stream()), tables.words()::saveAll);
        batch(
                entries.stream()
                        .flatMap(entry -> Stream.ofNullable(entry.body())
                                .map(body -> new StoredPost(entry.postId(), 0, 0, NulSafe.stored(body.text())))),
                tables.posts()::updateAll);
    }

    static <T> void batch(Stream<T> rows, Consumer<List<T>> statement) {
        List<T> all = rows.toList();
        if (!all.isEmpty()) {
            statement.accept(all);
        }
    }
}
