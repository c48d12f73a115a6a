package org.devlog.adapter.persistence.migrations;

import io.micronaut.context.BeanProvider;
import io.micronaut.flyway.FlywayConfigurationProperties;
import io.micronaut.flyway.FlywayMigrator;
import jakarta.inject.Singleton;
import java.util.Locale;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.database.SqlFailures;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.flywaydb.core.api.FlywayException;

/**
 * Brings a database to this release's schema. Each migration is one transaction, which includes its row in Flyway's
 * history table.
 */
@Singleton
public final class Migrations {
    static final int LATEST = MigrationFiles.newest();

    public static final String HISTORY = "devlog_schema_history";
    private static final int ATTEMPTS = 8;

    private final BeanProvider<FlywayMigrator> flyway;

    Migrations(BeanProvider<FlywayMigrator> flyway) {
        this.flyway = flyway;
    }

    /**
     * SQLite has no lock that Flyway could take. If two instances migrate at once, one fails and changes nothing. It
     * then tries again, and finds that the work is done.
     */
    public void run(Database database) {
        for (int attempt = 1; !isCurrent(database); attempt++) {
            try {
                flyway.get().run(configuration(), database.source());
            } catch (FlywayException e) {
                explainMissingFts5(e);
                if (attempt == ATTEMPTS) {
                    String reason = SqlFailures.explain(e)
                            .orElseGet(() -> Text.oneLine(rootCause(e).toString()));
                    throw new Failure.Unavailable("A migration failed, and changed nothing. " + reason, e);
                }
            }
        }
    }

    /** Fails if the database cannot be written, or cannot make a search table. The trial table is rolled back. */
    public static void requirePossible(Database database) {
        try {
            database.withConnection(connection -> connection.inTransaction(jdbc -> {
                jdbc.execute("SAVEPOINT trial");
                jdbc.execute("CREATE VIRTUAL TABLE devlog_trial USING fts5(words)");
                jdbc.execute("ROLLBACK TO trial");
                return true;
            }));
        } catch (Failure.Unavailable e) {
            explainMissingFts5(e);
            throw e;
        }
    }

    private static void explainMissingFts5(Exception failure) {
        if (rootCause(failure).toString().toLowerCase(Locale.ROOT).contains("fts5")) {
            throw new Failure.Unsupported(
                    "This database has no FTS5, which search needs. Use SQLite or libSQL; Turso's newer engine lacks it.");
        }
    }

    /** Tells whether nothing is left to do. A database from a newer release is refused. */
    public static boolean isCurrent(Database database) {
        return schemaVersion(database) == LATEST;
    }

    /** Returns the number of the last migration that a database has had, or 0. */
    public static long schemaVersion(Database database) {
        long version = database.withConnection(jdbc -> jdbc.hasTable(HISTORY)
                ? jdbc.number("SELECT max(CAST(version AS INTEGER)) FROM " + HISTORY + " WHERE success")
                : 0);
        if (version > LATEST) {
            throw new Failure.Unsupported("The database is from a newer release of Devlog: it has schema " + version
                    + ", and this release knows " + LATEST + ". Upgrade Devlog.");
        }
        return version;
    }

    /** Without a baseline, Flyway would refuse a database that already has the Phoenix blog's tables. */
    private static FlywayConfigurationProperties configuration() {
        FlywayConfigurationProperties properties = new FlywayConfigurationProperties("default");
        properties
                .getFluentConfiguration()
                .table(HISTORY)
                .baselineOnMigrate(true)
                .baselineVersion("0")
                .failOnMissingLocations(true)
                .placeholderReplacement(false)
                .loggers("slf4j");
        return properties;
    }

    private static Throwable rootCause(Throwable failure) {
        return failure.getCause() == null ? failure : rootCause(failure.getCause());
    }
}
