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

/** Gives backups to an adapter that has none of its own and offers a {@link WholeBlog}. They pass through a scratch SQLite file. */
record PortableBackups(BlogStore store) implements BlogStore {
    private interface ScratchWork {
        long with(BlogStore scratch) throws IOException;
    }

    @Override
    public long backUp(Path file) throws IOException {
        try {
            return store.backUp(file);
        } catch (Failure.Unsupported none) {
            requireWholeBlog(none);
            return inScratch(
                    Files.createTempDirectory(
                            Files.createDirectories(
                                    requireNonNull(file.toAbsolutePath().getParent())),
                            ".backup"),
                    scratch -> {
                        new BlogCopy(store.ports(), scratch.ports()).run(false);
                        return scratch.backUp(file);
                    });
        }
    }

    @Override
    public long restore(Path file, boolean overwrite, Consumer<String> report) throws IOException {
        try {
            return store.restore(file, overwrite, report);
        } catch (Failure.Unsupported none) {
            store.migrate();
            requireWholeBlog(none);
            return inScratch(Files.createTempDirectory("devlog-restore"), scratch -> {
                scratch.restore(file, false, report);
                return new BlogCopy(scratch.ports(), store.ports()).run(overwrite);
            });
        }
    }

    private void requireWholeBlog(Failure otherwise) {
        if (store.ports().writer().wholeBlog().isEmpty()) {
            throw otherwise;
        }
    }

    private static long inScratch(Path folder, ScratchWork work) throws IOException {
        try (BlogStore scratch = ChosenStorage.throwAway(folder).openMigrated()) {
            return work.with(scratch);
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
