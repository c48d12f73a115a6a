package org.devlog.adapter.localcopy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.devlog.application.provider.StoragePorts;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.Changes;
import org.devlog.application.storage.LocalCopy;
import org.devlog.domain.Failure;
import org.devlog.domain.catalog.Catalog;

/**
 * Opens storage for a server, with a local copy beside it if it is remote. If the database is away and there is a copy, the server starts from that,
 * and the migration waits for the first read that succeeds.
 */
public final class CopiedStorage implements AutoCloseable {
    private static final String FOLDER = "outage-copy";

    private final Runnable migration;
    private final CopySettings settings;
    private final StoragePorts direct;
    private final Optional<DiskCopy> copy;
    private final Optional<StandIn> standIn;
    private volatile boolean migrated;

    /** The catalog as the copy knows it, and why the database could not be asked. */
    public record StandIn(Catalog catalog, String reason) {}

    /** A copy that is no longer kept up is deleted, since no purge would reach it. */
    public CopiedStorage(
            CopySettings settings, Runnable migration, Supplier<StoragePorts> database, PrivateDisk disk, Clock clock)
            throws IOException {
        this.settings = settings;
        this.migration = migration;
        Path folder = settings.dataFolder().resolve(FOLDER);
        Optional<String> identity = settings.limitBytes() > 0 ? settings.databaseIdentity() : Optional.empty();
        Optional<Failure.Unavailable> away = migrate();
        if (identity.isEmpty()) {
            disk.deleteAll(folder);
        }
        if (away.isPresent() && !Files.exists(folder)) {
            throw away.get();
        }
        direct = database.get();
        copy = identity.map(name -> new DiskCopy(folder, name, settings.limitBytes(), clock, direct.reader(), disk));
        standIn = away.map(
                cause -> new StandIn(copy.flatMap(DiskCopy::recover).orElseThrow(() -> cause), cause.reason()));
    }

    public Optional<StandIn> standIn() {
        return standIn;
    }

    public LocalCopy copy() {
        return copy.map(LocalCopy.class::cast).orElse(LocalCopy.NONE);
    }

    public StoragePorts ports() {
        return copy.map(kept -> new StoragePorts(
                        new MigratingReader(),
                        direct.writer(),
                        direct.search(),
                        new CopiedRecords(direct.records(), kept, () -> migrated, settings.isNeededAtStart())))
                .orElse(direct);
    }

    @Override
    public void close() {
        copy.ifPresent(DiskCopy::close);
    }

    private Optional<Failure.Unavailable> migrate() {
        try {
            migration.run();
            migrated = true;
            return Optional.empty();
        } catch (Failure.Unavailable away) {
            return Optional.of(away);
        }
    }

    /** Nothing else is asked of storage until it has given its changes once. */
    private final class MigratingReader implements BlogReader {
        @Override
        public Changes changesSince(long version) {
            if (!migrated) {
                migrate().ifPresent(away -> {
                    throw away;
                });
            }
            return direct.reader().changesSince(version);
        }

        @Override
        public Map<String, String> markdown(Collection<String> digests) {
            return direct.reader().markdown(digests);
        }

        @Override
        public Optional<byte[]> imagePiece(String imageId, String rendition, int number) {
            return direct.reader().imagePiece(imageId, rendition, number);
        }
    }
}
