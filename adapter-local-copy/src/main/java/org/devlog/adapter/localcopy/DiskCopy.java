package org.devlog.adapter.localcopy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.application.storage.LocalCopy;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.image.Image;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The {@link LocalCopy} in a folder on the disk. A lock file keeps other processes out. If the disk fails, the copy is
 * discarded and the server continues without it.
 */
final class DiskCopy implements LocalCopy, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DiskCopy.class);
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(30);
    private static final Duration BETWEEN_REPORTS = Duration.ofHours(1);

    private final Path folder;
    private final Clock clock;
    private final PrivateDisk disk;
    private final CatalogJournal journal;
    private final ContentFiles files;
    private final CopiedContent content;
    private final Map<String, String> records = new HashMap<>();
    private final AtomicReference<Instant> nextReport = new AtomicReference<>(Instant.MIN);
    private LiveCatalog.@Nullable Snapshot latest;
    private LiveCatalog.@Nullable Snapshot saved;
    private @Nullable FileChannel lock;
    private Instant nextTry = Instant.MIN;

    /** {@code identity} names the database, and {@code database} reads it. */
    DiskCopy(Path folder, String identity, long limitBytes, Clock clock, BlogReader database, PrivateDisk disk) {
        this.disk = disk;
        this.folder = folder;
        this.clock = clock;
        journal = new CatalogJournal(folder.resolve("catalog"), identity, disk);
        files = new ContentFiles(folder.resolve("content"), disk);
        content = new CopiedContent(files, limitBytes, clock, database, this::report);
    }

    /** Returns the catalog as it was last known, if the folder has one of this database. */
    synchronized Optional<Catalog> recover() {
        Optional<CatalogJournal.Contents> found = journal.read();
        found.ifPresent(contents -> records.putAll(contents.records()));
        return found.map(CatalogJournal.Contents::catalog);
    }

    @Override
    public Optional<String> markdown(String digest) {
        return files.get(digest).map(bytes -> new String(bytes, UTF_8));
    }

    @Override
    public Optional<byte[]> piece(Image image, Image.Rendition rendition, int number) {
        return files.get(ContentFiles.nameOf(image, rendition, number));
    }

    /** Threads may call this out of order, so a snapshot that is older than the latest one is ignored. */
    @Override
    public synchronized void follow(LiveCatalog.Snapshot snapshot, Map<String, String> markdown) {
        if (latest == null || snapshot.isAfter(latest)) {
            latest = snapshot;
        }
        save(markdown, false);
    }

    synchronized Optional<String> record(String name) {
        return Optional.ofNullable(records.get(name));
    }

    synchronized void remember(String name, String value) {
        if (!value.equals(records.put(name, value))) {
            save(Map.of(), true);
        }
    }

    @Override
    public synchronized void close() {
        nextTry = Instant.MAX;
        content.close();
        try {
            unlock();
        } catch (IOException e) {
            report(e);
        }
    }

    private void save(Map<String, String> markdown, boolean recordsChanged) {
        LiveCatalog.Snapshot snapshot = latest;
        if (snapshot == null || clock.instant().isBefore(nextTry)) {
            return;
        }
        try {
            boolean fromScratch = !canAppend(snapshot);
            if (fromScratch) {
                lock();
            }
            if (fromScratch || recordsChanged || !snapshot.equals(saved)) {
                journal.save(new CatalogJournal.Contents(snapshot.catalog(), Map.copyOf(records)), fromScratch);
                saved = snapshot;
            }
            content.follow(snapshot, markdown, fromScratch);
        } catch (IOException e) {
            discard(e);
        }
    }

    /** Tells whether the journal can be continued. After a purge or a restore it must be rewritten. */
    private boolean canAppend(LiveCatalog.Snapshot snapshot) {
        return saved != null && saved.resets() == snapshot.resets() && journal.canAppend();
    }

    /**
     * Deletes the copy after a failed write. A copy that is not updated would keep posts that are later withdrawn or
     * purged.
     */
    private void discard(IOException cause) {
        report(cause);
        saved = null;
        nextTry = clock.instant().plus(PAUSE_AFTER_FAILURE);
        try {
            if (lock != null) {
                journal.delete();
                content.clear();
            }
        } catch (IOException e) {
            LOG.error(
                    "The local copy in {} is out of date and cannot be deleted. Delete it before the next start.",
                    folder);
        }
    }

    private void report(IOException cause) {
        Instant now = clock.instant();
        Instant due = nextReport.get();
        if (!now.isBefore(due) && nextReport.compareAndSet(due, now.plus(BETWEEN_REPORTS))) {
            LOG.warn(
                    "No local copy can be kept in {}, so readers may not get posts during an outage: {}",
                    folder,
                    disk.describe(cause));
        }
    }

    private void lock() throws IOException {
        Path file = disk.createFolder(folder).resolve("lock");
        if (lock != null && Files.exists(file)) {
            return;
        }
        unlock();
        FileChannel opened = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!tryLock(opened)) {
            opened.close();
            throw new IOException("Another instance uses it. Give each its own DEVLOG_DATA.");
        }
        lock = opened;
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private void unlock() throws IOException {
        if (lock != null) {
            lock.close();
            lock = null;
        }
    }
}
