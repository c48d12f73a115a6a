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
 * Opens the storage for a server, with a local copy if the database is remote. If the database is unavailable and a
 * copy exists, the server starts from the copy. The migration then runs as soon as the database answers.
 */
public final class CopiedStorage implements AutoCloseable {
    private static final String FOLDER = "outage-copy";

    private final Runnable migration;
    private final CopySettings settings;
    private final StoragePorts direct;
    private final Optional<DiskCopy> copy;
    private final Optional<Fallback> fallback;
    private volatile boolean migrated;

    /**
     * What a server starts from during an outage: the catalog from the copy, and the reason why the database is
     * unavailable.
     */
    public record Fallback(Catalog catalog, String reason) {}

    /**
     * Migrates the database and opens the copy. If the settings turn the copy off, an existing copy is deleted, because
     * no later purge would reach it.
     *
     * @throws Failure.Unavailable if the database is unavailable and there is no usable copy
     */
    public CopiedStorage(
            CopySettings settings, Runnable migration, Supplier<StoragePorts> database, PrivateDisk disk, Clock clock)
            throws IOException {
        this.settings = settings;
        this.migration = migration;
        Path folder = settings.dataFolder().resolve(FOLDER);
        Optional<String> identity = settings.limitBytes() > 0 ? settings.databaseIdentity() : Optional.empty();
        Optional<Failure.Unavailable> outage = tryToMigrate();
        if (identity.isEmpty()) {
            disk.deleteAll(folder);
        }
        if (outage.isPresent() && !Files.exists(folder)) {
            throw outage.get();
        }
        direct = database.get();
        copy = identity.map(name -> new DiskCopy(folder, name, settings.limitBytes(), clock, direct.reader(), disk));
        fallback = outage.map(this::recoverFromCopy);
    }

    /** Returns nothing if the database answered at the start. */
    public Optional<Fallback> fallback() {
        return fallback;
    }

    public LocalCopy copy() {
        return copy.map(LocalCopy.class::cast).orElse(LocalCopy.NONE);
    }

    public StoragePorts ports() {
        if (copy.isEmpty()) {
            return direct;
        }
        CopiedRecords records =
                new CopiedRecords(direct.records(), copy.get(), () -> migrated, settings.isNeededAtStart());
        return new StoragePorts(new MigratingReader(), direct.writer(), direct.search(), records);
    }

    @Override
    public void close() {
        copy.ifPresent(DiskCopy::close);
    }

    private Fallback recoverFromCopy(Failure.Unavailable outage) {
        Catalog catalog = copy.flatMap(DiskCopy::recover).orElseThrow(() -> outage);
        return new Fallback(catalog, outage.reason());
    }

    /** Returns the failure if the database is unavailable. */
    private Optional<Failure.Unavailable> tryToMigrate() {
        try {
            migrate();
            return Optional.empty();
        } catch (Failure.Unavailable outage) {
            return Optional.of(outage);
        }
    }

    private void migrate() {
        migration.run();
        migrated = true;
    }

    /**
     * Runs a migration that an outage has delayed. Only {@link #changesSince} has to do that, because the server makes
     * no other call to the database until that one has succeeded.
     */
    private final class MigratingReader implements BlogReader {
        @Override
        public Changes changesSince(long version) {
            if (!migrated) {
                migrate();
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
