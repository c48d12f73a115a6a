package org.devlog.adapter.localcopy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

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

/** Keeps the copy's {@link ContentFiles} to the {@link CopyPlan} of the latest catalog, and fetches what they lack on a thread of its own. */
final class CopiedContent implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(CopiedContent.class);

    /** With no write, the files are looked over this often: soon if something could not be fetched, and otherwise seldom. */
    private static final Duration SOON = Duration.ofSeconds(2);

    private static final Duration SELDOM = Duration.ofMinutes(1);

    private final ExecutorService thread = new ThreadPoolExecutor(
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
    private final Consumer<IOException> diskFails;
    private LiveCatalog.@Nullable Snapshot latest;
    private volatile Instant nextLook = Instant.MIN;
    private long room;
    private boolean full;

    CopiedContent(
            ContentFiles files, long limitBytes, Clock clock, BlogReader database, Consumer<IOException> diskFails) {
        this.files = files;
        this.limitBytes = limitBytes;
        this.clock = clock;
        this.database = database;
        this.diskFails = diskFails;
    }

    /** With {@code anew}, as after a purge, what the catalog no longer names is gone when this returns. */
    synchronized void follow(LiveCatalog.Snapshot snapshot, Map<String, String> markdown, boolean anew)
            throws IOException {
        boolean due = anew || !snapshot.equals(latest) || clock.instant().isAfter(nextLook);
        latest = snapshot;
        if (anew) {
            sweep(snapshot, plan(snapshot));
        }
        if (!markdown.isEmpty()) {
            keep(snapshot.catalog(), markdown);
        }
        if (due) {
            thread.execute(this::fill);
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
        thread.shutdownNow();
    }

    private void keep(Catalog catalog, Map<String, String> markdown) throws IOException {
        for (Post post : catalog.posts()
                .filter(one -> markdown.containsKey(one.body().digest()))
                .toList()) {
            long bytes = CopyPlan.onDisk(post.body().bytes());
            if (CopyPlan.isForReaders(post, clock.instant()) && bytes <= room) {
                room -= bytes;
                files.put(
                        post.body().digest(),
                        requireNonNull(markdown.get(post.body().digest())).getBytes(UTF_8));
            }
        }
    }

    private void fill() {
        LiveCatalog.Snapshot snapshot = latest();
        if (snapshot == null) {
            return;
        }
        nextLook = clock.instant().plus(SOON);
        try {
            CopyPlan plan = plan(snapshot);
            sweep(snapshot, plan);
            fetch(snapshot, plan, files.names());
            nextLook = clock.instant().plus(files.names().containsAll(plan.names()) ? SELDOM : SOON);
        } catch (Failure.Unavailable away) {
            LOG.debug("The copy is filled once the database answers.");
        } catch (IOException e) {
            diskFails.accept(e);
        }
    }

    private void fetch(LiveCatalog.Snapshot snapshot, CopyPlan plan, Set<String> held) throws IOException {
        for (List<Post> group : ContentReader.groups(plan.texts().stream()
                .filter(post -> !held.contains(post.body().digest()))
                .toList())) {
            for (Map.Entry<String, String> text : database.markdown(
                            group.stream().map(post -> post.body().digest()).toList())
                    .entrySet()) {
                if (!put(snapshot, text.getKey(), text.getValue().getBytes(UTF_8))) {
                    return;
                }
            }
        }
        for (CopyPlan.Piece piece : plan.pieces()) {
            Optional<byte[]> bytes = held.contains(piece.name())
                    ? Optional.empty()
                    : database.imagePiece(piece.image().id(), piece.rendition().name(), piece.number());
            if (bytes.isPresent() && !put(snapshot, piece.name(), bytes.get())) {
                return;
            }
        }
    }

    /** What was fetched before a purge is dropped. After any write this returns false, so that the next plan gets its turn. */
    private synchronized boolean put(LiveCatalog.Snapshot planned, String name, byte[] content) throws IOException {
        if (latest != null && latest.resets() == planned.resets()) {
            files.put(name, content);
        }
        return planned.equals(latest);
    }

    private synchronized void sweep(LiveCatalog.Snapshot planned, CopyPlan plan) throws IOException {
        if (planned.equals(latest)) {
            files.keepOnly(plan.names());
            room = plan.room();
            if (plan.leftOut() > 0 && !full) {
                LOG.warn(
                        "The local copy has no room for {} texts and files, which an outage would hide. Raise DEVLOG_COPY.",
                        plan.leftOut());
            }
            full = plan.leftOut() > 0;
        }
    }

    private CopyPlan plan(LiveCatalog.Snapshot snapshot) {
        return new CopyPlan(snapshot.catalog(), clock.instant(), limitBytes);
    }

    private synchronized LiveCatalog.@Nullable Snapshot latest() {
        return latest;
    }
}
