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
import org.devlog.application.authoring.port.UnusedPieces;
import org.devlog.application.authoring.port.WholeBlog;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;

/** Writes a change as one transaction, with one batch for each table, however many posts it holds. */
final class SqlBlogWriter implements BlogWriter {
    private static final RowMapper ROWS = new RowMapperImpl();
    private static final int PAGE_SIZE = 500;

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
    public Optional<UnusedPieces> unusedPieces() {
        return Optional.of(new SqlUnusedPieces(database));
    }

    @Override
    public Optional<BlogEraser> eraser() {
        return Optional.of(new SqlBlogEraser(database, this));
    }

    /**
     * Commits a change. {@code extraWork} runs in the same transaction, after the version is raised and before the rows
     * are saved.
     */
    boolean commit(Change change, Jdbc.Work<Boolean> extraWork) {
        boolean stored = store(change, extraWork);
        if (stored) {
            awaitReadable(change.baseVersion() + 1);
        }
        return stored;
    }

    /**
     * Waits until the write can be read. A replica forwards a write to the primary, and gets it back only a moment
     * later. A page that was rendered in that moment would lack the write.
     */
    private void awaitReadable(long version) {
        try {
            for (int pauseMillis = 1;
                    pauseMillis < 2_000
                            && database.withConnection(HeadRow::read).version() < version;
                    pauseMillis *= 2) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pauseMillis));
            }
        } catch (Failure.Unavailable e) {
            // The write has been stored. The next poll reports the outage.
        }
    }

    /**
     * The first statement is a write, so the transaction waits for the write lock. If it began with a read, SQLite
     * would fail it when another writer commits first.
     */
    private boolean store(Change change, Jdbc.Work<Boolean> extraWork) {
        return inTransaction(jdbc -> {
            if (tables.get().head().raiseFrom(change.baseVersion()) == 0) {
                return false;
            }
            extraWork.run(jdbc);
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
        Receipt receipt = change.receipt();
        if (receipt != null) {
            tables.get().receipts().save(ROWS.row(receipt));
        }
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
                        PAGE_SIZE,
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

    /** The old rows are deleted first, so that two posts can swap slugs in one change. */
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
     * Micronaut's transaction manager is not used, because after a failed commit it reports the failure of its own
     * clean-up instead of the cause.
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
