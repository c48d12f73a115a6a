package org.devlog.adapter.persistence.rows;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.database.Jdbc;
import org.devlog.adapter.persistence.database.Paging;
import org.devlog.adapter.persistence.database.SqlFailures;
import org.devlog.application.authoring.port.BlogEraser;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.Change;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.authoring.port.WholeBlog;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;

/** Writes a change as one transaction, with one batch for each table, however many posts it holds. */
final class SqlBlogWriter implements BlogWriter {
    private static final RowMapper ROWS = new RowMapperImpl();
    private static final int PAGE = 500;

    private final Database database;
    private final Supplier<Tables> tables;

    SqlBlogWriter(Database database, Supplier<Tables> tables) {
        this.database = database;
        this.tables = tables;
    }

    @Override
    public boolean commit(Change change) {
        return commit(change, jdbc -> true);
    }

    @Override
    public Optional<BlogEraser> eraser() {
        return Optional.of(new SqlBlogEraser(database, this));
    }

    /** Does other work first, in the same transaction, once the version has been raised. */
    boolean commit(Change change, Jdbc.Work<Boolean> first) {
        boolean stored = store(change, first);
        if (stored) {
            awaitReadable(change.baseVersion() + 1);
        }
        return stored;
    }

    /** A replica passes writes on, and holds them itself only a moment later. Pages made meanwhile would lack them. */
    private void awaitReadable(long version) {
        try {
            for (int pause = 1; pause < 2_000 && database.with(HeadRow::read).version() < version; pause *= 2) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
            }
        } catch (Failure.Unavailable e) {
            // The write is stored all the same, and the next poll reports the outage.
        }
    }

    /** The first statement writes, so the transaction waits its turn for the lock instead of failing on a stale read. */
    private boolean store(Change change, Jdbc.Work<Boolean> first) {
        return inTransaction(jdbc -> {
            if (tables.get().head().raiseFrom(change.baseVersion()) == 0) {
                return false;
            }
            first.run(jdbc);
            saveRows(change, change.baseVersion() + 1);
            return true;
        });
    }

    /** Runs inside the caller's transaction. */
    void saveRows(Change change, long version) {
        save(
                change.markdown().entrySet(),
                text -> new BodyRow(text.getKey(), text.getValue()),
                tables.get().bodies()::saveAll);
        savePosts(change, version);
        save(change.series(), Series::id, tables.get().series()::deleteByIdIn);
        save(change.series(), series -> ROWS.row(series, version), tables.get().series()::saveAll);
        save(change.images(), image -> ROWS.row(image, version), tables.get().images()::saveAll);
        save(change.search(), ROWS::row, tables.get().search()::saveAll);
        Optional.ofNullable(change.receipt())
                .map(ROWS::row)
                .ifPresent(tables.get().receipts()::save);
    }

    @Override
    public Optional<WholeBlog> wholeBlog() {
        return Optional.of(new SqlWholeBlog(database, this));
    }

    @Override
    public void putImagePieces(List<ImagePiece> pieces) {
        inTransaction(jdbc -> {
            save(
                    pieces,
                    piece -> new PieceRow(
                            PieceRow.name(piece.imageId(), piece.rendition(), piece.number()), piece.bytes()),
                    tables.get().pieces()::saveAll);
            return true;
        });
    }

    @Override
    public List<Revision> revisions(long postId) {
        return Paging.<RevisionRow>all(
                        PAGE,
                        (last, limit) ->
                                tables.get().revisions().after(postId, last == null ? 0 : last.number(), limit))
                .stream()
                .map(ROWS::revision)
                .toList();
    }

    @Override
    public Optional<Receipt> receipt(String key) {
        return SqlFailures.guard(() -> tables.get().receipts().findByRequestKey(key))
                .map(ROWS::receipt);
    }

    /** The old rows go first, so that two posts can trade slugs within one change. */
    private void savePosts(Change change, long version) {
        List<Post> latest = change.latestPosts();
        save(latest, Post::id, tables.get().posts()::deleteByIdIn);
        save(latest, post -> ROWS.row(post, version), tables.get().posts()::saveAll);
        save(
                change.revisions(),
                revision -> ROWS.row(revision, version),
                tables.get().revisions()::saveAll);
    }

    /**
     * Avoids Micronaut's transaction manager, which after a failed commit reports its own clean-up in place of the
     * cause.
     */
    private boolean inTransaction(Jdbc.Work<Boolean> work) {
        return SqlFailures.guard(() -> tables.get()
                .connections()
                .executeWrite(status -> SqlFailures.guard(() -> new Jdbc(status.getConnection()).inTransaction(work))));
    }

    private static <T, R> void save(Collection<T> items, Function<T, R> row, Consumer<List<R>> batch) {
        if (!items.isEmpty()) {
            batch.accept(items.stream().map(row).toList());
        }
    }
}
