package org.devlog.adapter.persistence;

import io.micronaut.context.ApplicationContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.devlog.adapter.persistence.backups.Backups;
import org.devlog.adapter.persistence.backups.HighestIds;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.database.Integrity;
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

/** An open SQLite or libSQL database. Its repositories live in a Micronaut context of its own, which starts on first use. */
final class SqlBlogStore implements BlogStore {
    private volatile Database database;
    private final String name;
    private @Nullable ApplicationContext context;

    /** A failed migration's message starts with {@code name}, because that is where a wrong address first shows. */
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
        fileFault().ifPresent(fault -> {
            throw new Failure.Conflict(name + " " + fault);
        });
        try {
            if (!Migrations.isCurrent(database)) {
                keepCopy();
                context().getBean(Migrations.class).run(database);
            }
        } catch (Failure.Unavailable e) {
            throw new Failure.Unavailable(name + ": " + e.reason());
        }
    }

    @Override
    public List<Finding> check() {
        try {
            return findings();
        } catch (Failure.Unavailable e) {
            // A full disk can stop SQLite from opening the file at all, and is then the finding that matters.
            return Stream.concat(
                            Stream.of(new Finding(Finding.Level.FAULT, "cannot be checked. " + e.reason())),
                            file().map(LocalFile::freeSpace).stream())
                    .toList();
        }
    }

    private List<Finding> findings() {
        Optional<String> fault = fileFault()
                .or(() ->
                        Integrity.damageIn(database).map(found -> "is damaged (" + found + "). " + LocalFile.RESTORE));
        Finding state = fault.map(why -> new Finding(Finding.Level.FAULT, why))
                .orElseGet(() -> new Finding(
                        Finding.Level.OK,
                        Migrations.isCurrent(database)
                                ? "is up to date, and every page is whole"
                                : "will be migrated at the next start"));
        return Stream.concat(Stream.of(state), file().map(LocalFile::freeSpace).stream())
                .toList();
    }

    @Override
    public long backUp(Path file) throws IOException {
        return backups().backup(file);
    }

    @Override
    public long restore(Path backup, boolean overwrite, Consumer<String> report) throws IOException {
        LocalFile local = file().orElse(null);
        if (local == null || !isBeyondUse(local)) {
            migrate();
            return backups().restore(backup, overwrite);
        }
        if (!overwrite) {
            throw new Failure.Conflict(
                    name + " is damaged. To set it aside and put the backup in its place, add --force.");
        }
        Backups.requireWhole(backup);
        HighestIds given = local.isEmpty() ? new HighestIds(0, 0) : HighestIds.readableIn(database);
        close();
        report.accept(name + " was damaged, and is set aside as " + local.setAside(Instant.now())
                + ". Restart any server that had it open.");
        database = Database.file(local.path());
        long posts = restore(backup, true, report);
        given.reserveIn(database);
        local.giveToFoldersOwner();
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

    private boolean isBeyondUse(LocalFile local) {
        return local.isEmpty()
                || (Files.exists(local.path())
                        && local.fault().isEmpty()
                        && Integrity.damageIn(database).isPresent());
    }

    /** A database that holds nothing yet, but for Flyway's own table, needs no copy. */
    private void keepCopy() {
        if (file().isPresent()
                && database.with(jdbc -> jdbc.number(
                                "SELECT count(*) FROM sqlite_master WHERE tbl_name <> ?", Migrations.HISTORY))
                        > 0) {
            Path copy = file().get().copyBeforeMigration(database, Migrations.schemaOf(database));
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
