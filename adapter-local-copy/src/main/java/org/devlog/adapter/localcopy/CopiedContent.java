package org.devlog.adapter.localcopy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.domain.Failure;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.post.Post;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes the {@link ContentFiles} match the {@link CopyPlan} of the latest catalog. A background thread fetches the
 * files that are missing.
 */
final class CopiedContent implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(CopiedContent.class);

    /** The files are checked after each write, and also after this time if some of them could not be fetched. */
    private static final Duration CHECK_WHEN_INCOMPLETE = Duration.ofSeconds(2);

    /** The time between two checks when no file is missing. */
    private static final Duration CHECK_WHEN_COMPLETE = Duration.ofMinutes(1);

    /** One fetch runs, and at most one waits. More are not needed, because each fetch uses the latest catalog. */
    private final ExecutorService fetcher = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(1),
            work -> new Thread(work, "copy"),
            new ThreadPoolExecutor.DiscardPolicy());

    private final ContentFiles files;
    private final long limitBytes;
    private final Clock clock;
    private final BlogReader database;
    private final Consumer<IOException> onDiskFailure;
    private LiveCatalog.@Nullable Snapshot latest;
    private volatile Instant nextCheck = Instant.MIN;
    private long freeBytes;
    private boolean overLimit;

    CopiedContent(
            ContentFiles files,
            long limitBytes,
            Clock clock,
            BlogReader database,
            Consumer<IOException> onDiskFailure) {
        this.files = files;
        this.limitBytes = limitBytes;
        this.clock = clock;
        this.database = database;
        this.onDiskFailure = onDiskFailure;
    }

    /**
     * Takes a new state of the blog, and starts to fetch what it needs.
     *
     * @param markdown texts by digest that the caller has already, and that need not be fetched
     * @param fromScratch whether to delete unwanted files before returning, as a purge requires
     */
    synchronized void follow(LiveCatalog.Snapshot snapshot, Map<String, String> markdown, boolean fromScratch)
            throws IOException {
        boolean due = fromScratch || !snapshot.equals(latest) || clock.instant().isAfter(nextCheck);
        latest = snapshot;
        if (fromScratch) {
            deleteUnplanned(snapshot, plan(snapshot));
        }
        if (!markdown.isEmpty()) {
            storeNewMarkdown(snapshot.catalog(), markdown);
        }
        if (due) {
            fetcher.execute(this::fill);
        }
    }

    /** Deletes every file, and fetches none until it is given a catalog again. */
    synchronized void clear() throws IOException {
        latest = null;
        files.keepOnly(Set.of());
    }

    @Override
    public synchronized void close() {
        latest = null;
        fetcher.shutdownNow();
    }

    private void storeNewMarkdown(Catalog catalog, Map<String, String> markdown) throws IOException {
        for (Post post : catalog.posts().toList()) {
            String text = markdown.get(post.body().digest());
            long bytes = CopyPlan.sizeOnDisk(post.body().bytes());
            if (text != null && CopyPlan.isForReaders(post, clock.instant()) && bytes <= freeBytes) {
                freeBytes -= bytes;
                files.put(post.body().digest(), text.getBytes(UTF_8));
            }
        }
    }

    private void fill() {
        LiveCatalog.Snapshot snapshot = latest();
        if (snapshot == null) {
            return;
        }
        nextCheck = clock.instant().plus(CHECK_WHEN_INCOMPLETE);
        try {
            CopyPlan plan = plan(snapshot);
            deleteUnplanned(snapshot, plan);
            Set<String> present = files.names();
            if (fetchMarkdown(snapshot, plan, present)) {
                fetchPieces(snapshot, plan, present);
            }
            boolean complete = files.names().containsAll(plan.names());
            nextCheck = clock.instant().plus(complete ? CHECK_WHEN_COMPLETE : CHECK_WHEN_INCOMPLETE);
        } catch (Failure.Unavailable outage) {
            LOG.debug("The copy is filled once the database answers.");
        } catch (IOException e) {
            onDiskFailure.accept(e);
        }
    }

    /** Returns false if it stopped early because the blog has changed. */
    private boolean fetchMarkdown(LiveCatalog.Snapshot snapshot, CopyPlan plan, Set<String> present)
            throws IOException {
        List<Post> missing = plan.texts().stream()
                .filter(post -> !present.contains(post.body().digest()))
                .toList();
        for (List<Post> group : ContentReader.groups(missing)) {
            List<String> digests =
                    group.stream().map(post -> post.body().digest()).toList();
            for (Map.Entry<String, String> text : database.markdown(digests).entrySet()) {
                if (!put(snapshot, text.getKey(), text.getValue().getBytes(UTF_8))) {
                    return false;
                }
            }
        }
        return true;
    }

    private void fetchPieces(LiveCatalog.Snapshot snapshot, CopyPlan plan, Set<String> present) throws IOException {
        for (CopyPlan.Piece piece : plan.pieces()) {
            if (present.contains(piece.name())) {
                continue;
            }
            Optional<byte[]> bytes =
                    database.imagePiece(piece.image().id(), piece.rendition().name(), piece.number());
            if (bytes.isPresent() && !put(snapshot, piece.name(), bytes.get())) {
                return;
            }
        }
    }

    /**
     * Stores a fetched file, unless a purge has run since the plan was made. Returns false if the blog has changed in
     * any way since then, so that the caller stops and a new plan is made.
     */
    private synchronized boolean put(LiveCatalog.Snapshot planned, String name, byte[] content) throws IOException {
        if (latest != null && latest.resets() == planned.resets()) {
            files.put(name, content);
        }
        return planned.equals(latest);
    }

    private synchronized void deleteUnplanned(LiveCatalog.Snapshot planned, CopyPlan plan) throws IOException {
        if (planned.equals(latest)) {
            files.keepOnly(plan.names());
            freeBytes = plan.freeBytes();
            if (plan.skippedCount() > 0 && !overLimit) {
                LOG.warn(
                        "The local copy has no room for {} texts and files, so readers cannot get them during an outage. Raise DEVLOG_COPY.",
                        plan.skippedCount());
            }
            overLimit = plan.skippedCount() > 0;
        }
    }

    private CopyPlan plan(LiveCatalog.Snapshot snapshot) {
        return new CopyPlan(snapshot.catalog(), clock.instant(), limitBytes);
    }

    private synchronized LiveCatalog.@Nullable Snapshot latest() {
        return latest;
    }
}
