package org.devlog.bootstrap.server;

import io.micronaut.context.ApplicationContext;
import io.micronaut.context.ApplicationContextBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.devlog.adapter.api.certs.PrivateFiles;
import org.devlog.adapter.persistence.Database;
import org.devlog.adapter.persistence.Migrations;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.domain.Failure;

/** The database that the settings name, migrated, and the Micronaut context that holds its ports. */
public record Storage(Database database, ApplicationContext context) implements AutoCloseable {
    public static Path file(Settings settings) {
        return settings.path(Setting.DEVLOG_DATA).resolve("devlog.db");
    }

    /** Whether there is a database already, for the commands that should not make one. */
    public static boolean exists(Settings settings) {
        return settings.libsql().isPresent() || Files.exists(file(settings));
    }

    public static Database database(Settings settings) throws IOException {
        if (settings.libsql().isPresent()) {
            return Database.libsql(settings.libsql().get(), settings.text(Setting.LIBSQL_TOKEN));
        }
        PrivateFiles.folder(settings.path(Setting.DEVLOG_DATA));
        return Database.file(file(settings));
    }

    /** For an operator's command: no listener opens. */
    public static Storage open(Settings settings) throws IOException {
        Database database = database(settings);
        return new Storage(database, builder(database, Map.of()).start()).migrated(settings);
    }

    /** Micronaut reads no environment of its own, so that the table of settings is the whole truth. */
    static ApplicationContextBuilder builder(Database database, Map<String, Object> properties) {
        return ApplicationContext.builder()
                .banner(false)
                .deduceEnvironment(false)
                .enableDefaultPropertySources(false)
                .environmentPropertySource(false)
                .properties(Database.PROPERTIES)
                .properties(properties)
                .singletons(database);
    }

    Storage migrated(Settings settings) {
        try {
            bean(Migrations.class).run(database);
            return this;
        } catch (Failure e) {
            close();
            throw named(settings, database, e);
        }
    }

    static boolean isCurrent(Settings settings, Database database) {
        try {
            return Migrations.isCurrent(database);
        } catch (Failure e) {
            throw named(settings, database, e);
        }
    }

    private static Failure named(Settings settings, Database database, Failure cause) {
        return new Failure.Unavailable(
                (settings.libsql().isPresent() ? "LIBSQL_URI " : "") + database.name() + ": " + cause.reason());
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    @Override
    public void close() {
        context.close();
        database.close();
    }
}
