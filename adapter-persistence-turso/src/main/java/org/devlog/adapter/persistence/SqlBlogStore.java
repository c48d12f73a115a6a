package org.devlog.adapter.persistence;

import io.micronaut.context.ApplicationContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.devlog.adapter.persistence.backups.Backups;
import org.devlog.adapter.persistence.backups.HighestIds;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.database.IntegrityCheck;
import org.devlog.adapter.persistence.database.LocalFile;
import org.devlog.adapter.persistence.migrations.Migrations;
import org.devlog.adapter.persistence.phoenix.PhoenixTables;
import org.devlog.adapter.persistence.rows.SqlPorts;
import org.devlog.adapter.persistence.rows.Tables;
import org.devlog.application.authoring.port.OldBlog;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.Finding;
import org.devlog.application.provider.StoragePorts;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * An open SQLite or libSQL database. Its repositories are in a separate Micronaut context, which starts on first use.
 */
final class SqlBlogStore implements BlogStore {
    private volatile Database database;
    private final String name;
    private @Nullable ApplicationContext context;

    /**
     * {@code name} tells the user which database this is. It starts the message of a failed migration, because the
     * migration is the first thing that fails when the address is wrong.
     */
    SqlBlogStore(Database database, String name) {
        this.database = database;
        this.name = name;
    }

    @Override
    public StoragePorts ports() {
        return SqlPorts.of(database, () -> context().getBean(Tables.class));
    }

    @Override
    public void migrate() {
        Optional<String> fault = fileFault();
        if (fault.isPresent()) {
            throw new Failure.Conflict(name + " " + fault.get());
        }
        try {
            boolean isCurrent = Migrations.isCurrent(database);
            // SQLite has made the file by now, and no post has been written to a new one.
            database.localFile().ifPresent(file -> new LocalFile(file).makePrivate());
            if (!isCurrent) {
                copyBeforeMigration();
                context().getBean(Migrations.class).run(database);
            }
        } catch (Failure.Unavailable e) {
            throw new Failure.Unavailable(name + ": " + e.reason());
        }
    }

    @Override
    public List<Finding> check() {
        List<Finding> findings = new ArrayList<>();
        try {
            findings.add(checkContent());
        } catch (Failure.Unavailable e) {
            findings.add(new Finding(Finding.Level.FAULT, "cannot be checked. " + e.reason()));
        }
        // This is reported after a failure too, because a full disk can stop SQLite from opening the file at all.
        file().ifPresent(local -> findings.add(local.freeSpace()));
        return findings;
    }

    private Finding checkContent() {
        Optional<String> fault = fileFault();
        if (fault.isPresent()) {
            return new Finding(Finding.Level.FAULT, fault.get());
        }
        Optional<String> damage = IntegrityCheck.findDamage(database);
        if (damage.isPresent()) {
            return new Finding(Finding.Level.FAULT, "is damaged (" + damage.get() + "). " + LocalFile.RESTORE_ADVICE);
        }
        boolean isCurrent = Migrations.isCurrent(database);
        try {
            if (isCurrent) {
                BlogStore.super.check();
                return new Finding(Finding.Level.OK, "is up to date, and passed the integrity check");
            }
            Migrations.requirePossible(database);
        } catch (Failure.Unavailable e) {
            return new Finding(Finding.Level.FAULT, "would fail in a server. " + e.reason());
        }
        return new Finding(Finding.Level.OK, "will be migrated at the next start");
    }

    @Override
    public long backUp(Path file) throws IOException {
        return backups().backup(file);
    }

    @Override
    public long restore(Path backup, boolean overwrite, Consumer<String> report) throws IOException {
        LocalFile local = file().orElse(null);
        if (local == null || !isEmptyOrDamaged(local)) {
            migrate();
            return backups().restore(backup, overwrite);
        }
        if (!overwrite) {
            throw new Failure.Conflict(
                    name + " is damaged. To set it aside and put the backup in its place, add --force.");
        }
        Backups.requireValidBackup(backup);
        HighestIds usedIds = local.isEmpty() ? new HighestIds(0, 0) : HighestIds.readFromDamaged(database);
        close();
        report.accept(name + " was damaged, and is set aside as " + local.setAside(Instant.now())
                + ". Restart any server that had it open.");
        database = Database.file(local.path());
        long posts = restore(backup, true, report);
        usedIds.reserveIn(database);
        local.giveToFolderOwner();
        return posts;
    }

    @Override
    public Optional<OldBlog> oldBlog() {
        return Optional.of(new PhoenixTables(database));
    }

    @Override
    public OptionalLong roundTrips() {
        return OptionalLong.of(database.roundTrips());
    }

    @Override
    public synchronized void close() {
        if (context != null) {
            context.close();
            context = null;
        }
        database.close();
    }

    private Optional<LocalFile> file() {
        return database.localFile().map(LocalFile::new);
    }

    private Optional<String> fileFault() {
        return file().flatMap(LocalFile::fault);
    }

    private boolean isEmptyOrDamaged(LocalFile local) {
        return local.isEmpty()
                || (Files.exists(local.path())
                        && local.fault().isEmpty()
                        && IntegrityCheck.findDamage(database).isPresent());
    }

    /** Copies a local file. A database that has no tables yet, apart from Flyway's own, needs no copy. */
    private void copyBeforeMigration() {
        LocalFile local = file().orElse(null);
        if (local == null) {
            return;
        }
        long schemaObjects = database.withConnection(
                jdbc -> jdbc.number("SELECT count(*) FROM sqlite_master WHERE tbl_name <> ?", Migrations.HISTORY));
        if (schemaObjects > 0) {
            Path copy = local.copyBeforeMigration(database, Migrations.schemaVersion(database));
            LoggerFactory.getLogger(SqlBlogStore.class)
                    .info("Kept a copy of the database from before its migration, as {}.", copy);
        }
    }

    private Backups backups() {
        return new Backups(database, context().getBean(Migrations.class));
    }

    private synchronized ApplicationContext context() {
        if (context == null) {
            context = database.startContext();
        }
        return context;
    }
}
