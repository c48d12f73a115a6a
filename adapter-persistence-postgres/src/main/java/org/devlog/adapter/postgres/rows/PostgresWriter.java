package org.devlog.adapter.postgres.rows;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.devlog.adapter.postgres.connection.Pool;
import org.devlog.adapter.postgres.connection.PostgresFailures;
import org.devlog.adapter.postgres.connection.WriteListener;
import org.devlog.application.authoring.port.BlogEraser;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.Change;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.authoring.port.UnusedPieces;
import org.devlog.application.authoring.port.WholeBlog;

/** Makes all writes. Each is one transaction, which notifies the other instances when it commits. */
final class PostgresWriter implements BlogWriter, BlogEraser, WholeBlog {
    private static final FromRows FROM_ROWS = new FromRowsImpl();

    private final Repositories tables;
    private final Transactor transactor;
    private final Pool pool;
    private final ChangeWriter rows;

    PostgresWriter(Repositories tables, Transactor transactor, Pool pool) {
        this.tables = tables;
        this.transactor = transactor;
        this.pool = pool;
        rows = new ChangeWriter(tables);
    }

    @Override
    public boolean commit(Change change) {
        return write(change.baseVersion(), change.baseVersion() + 1, false, sql -> {
            rows.save(change, change.baseVersion() + 1);
            return true;
        });
    }

    @Override
    public void putImagePieces(List<ImagePiece> pieces) {
        transactor.run(sql -> {
            ChangeWriter.batch(pieces.stream().map(ChangeWriter.TO_ROWS::row), tables.pieces()::saveAll);
            return true;
        });
    }

    @Override
    public List<Revision> revisions(long postId) {
        return PostgresFailures.guard(() -> tables.revisions().findAllByIdOrderByRevision(postId)).stream()
                .map(FROM_ROWS::revision)
                .toList();
    }

    @Override
    public Optional<Receipt> receipt(String key) {
        return PostgresFailures.guard(() -> tables.receipts().findByKey(NulSafe.stored(key)))
                .map(FROM_ROWS::receipt);
    }

    @Override
    public Optional<BlogEraser> eraser() {
        return Optional.of(this);
    }

    @Override
    public Map<String, List<Long>> otherUsers(long postId, Set<String> digestsAndImageIds) {
        return PostgresFailures.guard(
                        () -> tables.revisions().usesByOthers(postId, String.join(" ", digestsAndImageIds)))
                .stream()
                .map(use -> use.split(" ", 2))
                .sorted(Comparator.comparing(use -> Long.valueOf(use[0])))
                .collect(Collectors.groupingBy(
                        use -> use[1], Collectors.mapping(use -> Long.valueOf(use[0]), Collectors.toList())));
    }

    @Override
    public boolean erase(Erasure erasure) {
        long version = erasure.change().baseVersion() + 1;
        return write(version - 1, version, true, sql -> {
            tables.revisions().deleteById(erasure.postId());
            tables.bodies().erase(String.join(" ", erasure.digests()));
            tables.images().erase(String.join(" ", erasure.imageIds()));
            tables.pieces().erase(String.join(" ", erasure.imageIds()));
            rows.save(erasure.change(), version);
            return true;
        });
    }

    /** The query planner's statistics hold samples of the rows, so ANALYZE replaces them too. */
    @Override
    public List<String> scrub() {
        pool.runMaintenance(
                "VACUUM (FULL, ANALYZE) devlog_revisions, devlog_posts, devlog_words, devlog_bodies, devlog_images");
        pool.runMaintenance("VACUUM (ANALYZE) devlog_pieces");
        return List.of(
                "PostgreSQL's write-ahead log, replicas and backups, and the free space that held the post's images");
    }

    @Override
    public Optional<UnusedPieces> unusedPieces() {
        return Optional.of(new PostgresUnusedPieces(tables, transactor));
    }

    @Override
    public Optional<WholeBlog> wholeBlog() {
        return Optional.of(this);
    }

    @Override
    public List<String> recordNames() {
        return PostgresFailures.guard(tables.records()::names).stream()
                .map(NulSafe::read)
                .toList();
    }

    @Override
    public List<Receipt> receipts() {
        return PostgresFailures.guard(tables.receipts()::findAll).stream()
                .map(FROM_ROWS::receipt)
                .toList();
    }

    /** It uses DELETE and not TRUNCATE, so that readers see the old blog until the new one is complete. */
    @Override
    public boolean replace(long baseVersion, long version, Iterator<Change> changes) {
        return write(baseVersion, version, true, sql -> {
            Pool.allowLongStatements(sql.getConnection());
            sql.execute(
                    "DELETE FROM devlog_posts; DELETE FROM devlog_revisions; DELETE FROM devlog_series; DELETE FROM devlog_receipts; DELETE FROM devlog_bodies");
            changes.forEachRemaining(change -> rows.save(change, version));
            sql.execute("WITH gone AS (DELETE FROM devlog_images WHERE version < " + version
                    + " RETURNING id) DELETE FROM devlog_pieces USING gone WHERE image_id = id");
            return true;
        });
    }

    private boolean write(long base, long next, boolean reset, Transactor.Work<Boolean> work) {
        return transactor.run(sql -> {
            if (tables.head().advance(base, next, reset) == 0) {
                return false;
            }
            sql.execute("NOTIFY " + WriteListener.CHANNEL);
            return work.run(sql);
        });
    }
}
