package org.devlog.adapter.persistence.rows;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.database.Paging;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.Changes;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;

/** Reads with no transaction, so that a read never waits for a writer and takes one round trip. */
final class SqlBlogReader implements BlogReader {
    private static final RowMapper ROWS = new RowMapperImpl();
    private static final int PAGE_SIZE = 1_000;
    private static final int MAX_ROUNDS = 20;

    private final Database database;

    SqlBlogReader(Database database) {
        this.database = database;
    }

    /** A write may commit between two of the queries, so they are repeated until the version stops changing. */
    @Override
    public Changes changesSince(long knownVersion) {
        HeadRow head = database.withConnection(HeadRow::read);
        if (head.version() <= knownVersion) {
            return Changes.none(head.version());
        }
        boolean whole = knownVersion < head.resetVersion();
        ChangedRows changed = new ChangedRows();
        long from = whole ? 0 : knownVersion;
        for (int round = 0; round < MAX_ROUNDS && from < head.version(); round++) {
            changed.addSince(from);
            from = head.version();
            head = database.withConnection(HeadRow::read);
            if (head.resetVersion() > from) {
                // A purge or a restore has removed rows that may have been read just now.
                return changesSince(knownVersion);
            }
        }
        return new Changes(
                from,
                whole,
                List.copyOf(changed.posts.values()),
                List.copyOf(changed.series.values()),
                List.copyOf(changed.images.values()));
    }

    @Override
    public Map<String, String> markdown(Collection<String> digests) {
        return database.withConnection(jdbc -> jdbc.textsByKey(
                "SELECT digest, markdown FROM devlog_bodies WHERE digest IN", digests, row -> row.getString(1)));
    }

    @Override
    public Optional<byte[]> imagePiece(String imageId, String rendition, int number) {
        return database
                .withConnection(jdbc -> jdbc.list(
                        "SELECT bytes FROM devlog_image_pieces WHERE name = ?",
                        row -> row.getBytes(1),
                        PieceRow.name(imageId, rendition, number)))
                .stream()
                .findFirst();
    }

    private final class ChangedRows {
        private final Map<Long, Post> posts = new LinkedHashMap<>();
        private final Map<Long, Series> series = new LinkedHashMap<>();
        private final Map<String, Image> images = new LinkedHashMap<>();

        void addSince(long version) {
            Paging.<PostRow>forEachPage(
                    PAGE_SIZE,
                    (last, limit) -> database.withConnection(jdbc -> last == null
                            ? PostRow.after(jdbc, version + 1, Long.MIN_VALUE, limit)
                            : PostRow.after(jdbc, last.version(), last.id(), limit)),
                    page -> page.forEach(row -> posts.put(row.id(), ROWS.post(row))));
            Paging.<SeriesRow>all(
                            PAGE_SIZE,
                            (last, limit) -> database.withConnection(jdbc ->
                                    SeriesRow.changed(jdbc, version, last == null ? Long.MIN_VALUE : last.id(), limit)))
                    .forEach(row -> series.put(row.id(), ROWS.series(row)));
            Paging.<ImageRow>all(
                            PAGE_SIZE,
                            (last, limit) -> database.withConnection(
                                    jdbc -> ImageRow.changed(jdbc, version, last == null ? "" : last.id(), limit)))
                    .forEach(row -> images.put(row.id(), ROWS.image(row)));
        }
    }
}
