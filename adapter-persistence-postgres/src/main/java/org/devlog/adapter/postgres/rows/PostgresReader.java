package org.devlog.adapter.postgres.rows;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.devlog.adapter.postgres.connection.PostgresFailures;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.Changes;
import org.devlog.application.storage.SearchIndex;

/** Reads and searches. No read waits for a writer. */
final class PostgresReader implements BlogReader, SearchIndex {
    private static final FromRows FROM_ROWS = new FromRowsImpl();

    private final Repositories tables;
    private final Transactor transactor;

    PostgresReader(Repositories tables, Transactor transactor) {
        this.tables = tables;
        this.transactor = transactor;
    }

    /** A poll that finds nothing costs one query. Changes are read from one snapshot. */
    @Override
    public Changes changesSince(long knownVersion) {
        long latest = PostgresFailures.guard(tables.head()::current).version();
        if (latest <= knownVersion) {
            return Changes.none(latest);
        }
        return transactor.run(sql -> {
            sql.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
            StoredHead head = tables.head().current();
            boolean whole = knownVersion < head.resetVersion();
            long from = whole ? 0 : knownVersion;
            return new Changes(
                    head.version(),
                    whole,
                    tables.revisions().latestSince(from).stream()
                            .map(FROM_ROWS::post)
                            .toList(),
                    tables.series().findByVersionGreaterThan(from).stream()
                            .map(FROM_ROWS::series)
                            .toList(),
                    tables.images().findByVersionGreaterThan(from).stream()
                            .map(FROM_ROWS::image)
                            .toList());
        });
    }

    @Override
    public Map<String, String> markdown(Collection<String> digests) {
        return PostgresFailures.guard(() -> tables.bodies().findByDigestIn(digests)).stream()
                .collect(Collectors.toMap(StoredBody::digest, row -> NulSafe.read(row.markdown())));
    }

    @Override
    public Optional<byte[]> imagePiece(String imageId, String rendition, int number) {
        return PostgresFailures.guard(() -> tables.pieces()
                        .findByImageIdAndRenditionAndNumber(NulSafe.stored(imageId), NulSafe.stored(rendition), number))
                .map(StoredPiece::bytes);
    }

    @Override
    public List<Long> search(List<Term> terms) {
        return PostgresFailures.guard(() -> tables.words()
                .search(terms.stream().map(StoredWords::queryOf).collect(Collectors.joining("\n")), terms.size()));
    }

    @Override
    public Map<Long, String> texts(Collection<Long> postIds) {
        return PostgresFailures.guard(() -> tables.posts().findByIdIn(postIds)).stream()
                .collect(Collectors.toMap(StoredPost::id, row -> NulSafe.read(String.valueOf(row.plain()))));
    }
}
