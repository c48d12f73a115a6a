package org.devlog.adapter.postgres;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Set;
import org.devlog.adapter.postgres.connection.DatabaseUrl;
import org.devlog.adapter.postgres.connection.Pool;
import org.devlog.adapter.postgres.connection.PostgresFailures;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;
import org.postgresql.jdbc.AutoSave;

/**
 * The version of the database's tables, and their migration.
 *
 * <p>The whole migration is one transaction on one connection. Left alone, Flyway would use two connections, and change
 * their sessions between transactions. Behind a pooler, those changes would reach other clients, and instances that wait
 * for Flyway's lock could use up the sessions that its holder needs.
 */
record Schema(DatabaseUrl url, Pool pool) {
    /**
     * The number of the last file in {@code db/postgres}. With it, a start can see that the database is up to date
     * without loading Flyway, which is slow.
     */
    static final int LATEST = 1;

    static final String HISTORY = "devlog_schema_history";

    /** The key of the advisory lock that makes instances take turns. It is "devlog" in ASCII. */
    private static final long LOCK = 0x6465766c6f67L;

    private static final Set<String> ENDS_A_TRANSACTION = Set.of("commit", "rollback", "setAutoCommit", "close");

    /** Tells whether nothing is left to migrate. A database that this release cannot use is refused. */
    boolean isCurrent() {
        String encoding = pool.queryText("SHOW server_encoding");
        if (!encoding.equals("UTF8")) {
            throw new Failure.Conflict(url.withoutCredentials() + " has the encoding " + encoding
                    + ". Make one with: createdb --encoding UTF8 --template template0 NAME");
        }
        if (pool.queryText("SELECT to_regclass('" + HISTORY + "') IS NULL").equals("t")) {
            return false;
        }
        int version = Integer.parseInt(
                pool.queryText("SELECT coalesce(max(version::integer), 0) FROM " + HISTORY + " WHERE success"));
        if (version > LATEST) {
            throw new Failure.Unsupported("The database is from a newer release of Devlog: it has schema " + version
                    + ", and this release knows " + LATEST + ". Upgrade Devlog.");
        }
        return version == LATEST;
    }

    void migrate() {
        run(true);
    }

    /** Runs the migration and rolls it back. It fails if the real one would. */
    void tryMigration() {
        run(false);
    }

    private void run(boolean commit) {
        try (Connection connection = url.source().getConnection();
                Statement statement = connection.createStatement()) {
            Pool.allowLongStatements(connection);
            connection.setAutoCommit(false);
            // After the wait for the lock, this level sees what the earlier holder has committed.
            statement.execute("SET TRANSACTION ISOLATION LEVEL READ COMMITTED");
            statement.execute("SELECT pg_advisory_xact_lock(" + LOCK + ")");
            // Flyway expects that it can go on after a statement has failed.
            connection.unwrap(PGConnection.class).setAutosave(AutoSave.ALWAYS);
            runFlyway(connection);
            if (commit) {
                connection.commit();
            } else {
                connection.rollback();
            }
        } catch (SQLException | FlywayException e) {
            throw new Failure.Unavailable(
                    "A migration failed, and changed nothing. "
                            + PostgresFailures.explain(e).orElseGet(() -> Text.oneLine(e.toString())),
                    e);
        }
    }

    private static void runFlyway(Connection connection) {
        Connection shared = keptInItsTransaction(connection);
        Flyway.configure(Schema.class.getClassLoader())
                .dataSource(new PGSimpleDataSource() {
                    @Override
                    public Connection getConnection() {
                        return shared;
                    }
                })
                .locations("db/postgres")
                .table(HISTORY)
                .baselineOnMigrate(true)
                .baselineVersion("0")
                .failOnMissingLocations(true)
                .placeholderReplacement(false)
                .loggers("slf4j")
                .load()
                .migrate();
    }

    private static Connection keptInItsTransaction(Connection connection) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            try {
                return ENDS_A_TRANSACTION.contains(method.getName()) ? null : method.invoke(connection, arguments);
            } catch (InvocationTargetException e) {
                throw requireNonNullElse(e.getCause(), e);
            }
        };
        return (Connection)
                Proxy.newProxyInstance(Schema.class.getClassLoader(), new Class<?>[] {Connection.class}, handler);
    }
}
