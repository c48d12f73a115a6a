package org.devlog.adapter.persistence;

import io.micronaut.context.ApplicationContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.devlog.adapter.persistence.backups.Backups;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.migrations.Migrations;
import org.devlog.adapter.persistence.phoenix.PhoenixTables;
import org.devlog.adapter.persistence.rows.SqlPorts;
import org.devlog.application.authoring.port.OldBlog;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.Finding;
import org.devlog.application.provider.StoragePorts;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;

/** An open SQLite or libSQL database. Its repositories live in a Micronaut context of its own, which starts on first use. */
final class SqlBlogStore implements BlogStore {
    private final Database database;
    private final String name;
    private @Nullable ApplicationContext context;

    /** A failed migration's message starts with {@code name}, because that is where a wrong address first shows. */
    SqlBlogStore(Database database, String name) {
        this.database = database;
        this.name = name;
    }

    @Override
    public StoragePorts ports() {
        return context().getBean(SqlPorts.class).ports();
    }

    @Override
    public void migrate() {
        try {
            if (!Migrations.isCurrent(database)) {
                context().getBean(Migrations.class).run(database);
            }
        } catch (Failure.Unavailable e) {
            throw new Failure.Unavailable(name + ": " + e.reason());
        }
    }

    @Override
    public List<Finding> check() {
        return List.of(new Finding(
                Finding.Level.OK,
                Migrations.isCurrent(database) ? "is up to date" : "will be migrated at the next start"));
    }

    @Override
    public long backUp(Path file) throws IOException {
        return backups().backup(file);
    }

    @Override
    public long restore(Path file, boolean overwrite) throws IOException {
        return backups().restore(file, overwrite);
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
        }
        database.close();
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
