package org.devlog.bootstrap.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.devlog.adapter.api.certs.PrivateFiles;
import org.devlog.application.authoring.backup.BlogCopy;
import org.devlog.application.authoring.port.OldBlog;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.Finding;
import org.devlog.application.provider.StoragePorts;
import org.devlog.domain.Failure;

/**
 * Adds backup and restore to an adapter that lacks them but offers a {@link WholeBlog}. The blog is copied through a
 * temporary SQLite file.
 */
record PortableBackups(BlogStore store) implements BlogStore {
    private interface ScratchWork {
        long run(BlogStore scratch) throws IOException;
    }

    /** The database is only read, so a full disk is the destination's. */
    @Override
    public long backUp(Path file) {
        try {
            return writeBackup(file);
        } catch (IOException e) {
            throw BackupFailures.cannotWrite(file, e);
        } catch (Failure.Unavailable e) {
            throw ChosenStorage.isFullDisk(e) ? BackupFailures.fullDisk(file, e) : e;
        }
    }

    private long writeBackup(Path file) throws IOException {
        try {
            return store.backUp(file);
        } catch (Failure.Unsupported unsupported) {
            requireWholeBlog(unsupported);
            Path folder =
                    Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
            return withScratchStore(Files.createTempDirectory(folder, ".backup"), scratch -> {
                new BlogCopy(store.ports(), scratch.ports()).run(false);
                return scratch.backUp(file);
            });
        }
    }

    @Override
    public long restore(Path file, boolean overwrite, Consumer<String> report) throws IOException {
        try {
            return store.restore(file, overwrite, report);
        } catch (Failure.Unsupported unsupported) {
            store.migrate();
            requireWholeBlog(unsupported);
            return restoreThroughScratchStore(file, overwrite, report);
        }
    }

    private long restoreThroughScratchStore(Path file, boolean overwrite, Consumer<String> report) throws IOException {
        try {
            return withScratchStore(Files.createTempDirectory("devlog-restore"), scratch -> {
                scratch.restore(file, false, report);
                return new BlogCopy(scratch.ports(), store.ports()).run(overwrite);
            });
        } catch (Failure.Unavailable e) {
            throw ChosenStorage.isFullDisk(e) ? BackupFailures.fullTemporaryFolder(e) : e;
        }
    }

    private void requireWholeBlog(Failure failure) {
        if (store.ports().writer().wholeBlog().isEmpty()) {
            throw failure;
        }
    }

    private static long withScratchStore(Path folder, ScratchWork work) throws IOException {
        try (BlogStore scratch = ChosenStorage.throwAway(folder).openMigrated()) {
            return work.run(scratch);
        } finally {
            PrivateFiles.deleteAll(folder);
        }
    }

    @Override
    public StoragePorts ports() {
        return store.ports();
    }

    @Override
    public void migrate() {
        store.migrate();
    }

    @Override
    public List<Finding> check() {
        return store.check();
    }

    @Override
    public Optional<OldBlog> oldBlog() {
        return store.oldBlog();
    }

    @Override
    public OptionalLong roundTrips() {
        return store.roundTrips();
    }

    @Override
    public void onWrite(Runnable notice) {
        store.onWrite(notice);
    }

    @Override
    public void close() {
        store.close();
    }
}
