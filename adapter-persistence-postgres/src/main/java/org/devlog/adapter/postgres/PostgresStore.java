package org.devlog.adapter.postgres;

import io.micronaut.context.ApplicationContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import org.devlog.adapter.postgres.connection.DatabaseUrl;
import org.devlog.adapter.postgres.connection.Pool;
import org.devlog.adapter.postgres.connection.PostgresFailures;
import org.devlog.adapter.postgres.connection.WriteListener;
import org.devlog.adapter.postgres.rows.PostgresPorts;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.Finding;
import org.devlog.application.provider.StoragePorts;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** An open PostgreSQL database. Its repositories are in a separate Micronaut context. */
final class PostgresStore implements BlogStore {
    /**
     * The number of the last file in {@code db/postgres}. With it, a start can see that the database is up to date
     * without loading Flyway, which is slow.
     */
    static final int LATEST_SCHEMA = 1;

    private static final String HISTORY = "devlog_schema_history";

    private static final String IS_REMOTE_WITHOUT_TLS = """
            SELECT NOT ssl AND NOT (client_addr << '127.0.0.0/8' OR client_addr = '::1')
            FROM pg_stat_ssl JOIN pg_stat_activity USING (pid) WHERE pid = pg_backend_pid()""";

    private final DatabaseUrl url;
    private final Pool pool;
    private final ApplicationContext context;
    private final List<WriteListener> listeners = new CopyOnWriteArrayList<>();

    PostgresStore(DatabaseUrl url) {
        this.url = url;
        pool = new Pool(url);
        context = ApplicationContext.builder()
                .banner(false)
                .deduceEnvironment(false)
                .enableDefaultPropertySources(false)
                .environmentPropertySource(false)
                .properties(Map.of("datasources.default.dialect", "POSTGRES"))
                .singletons(pool)
                .start();
    }

    @Override
    public StoragePorts ports() {
        return context.getBean(PostgresPorts.class).ports();
    }

    /** Flyway takes a lock in the database, so instances that start together take turns. */
    @Override
    public void migrate() {
        try {
            if (schemaVersion() < LATEST_SCHEMA) {
                Flyway.configure(PostgresStore.class.getClassLoader())
                        .dataSource(url.source())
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
        } catch (Failure.Unavailable e) {
            throw new Failure.Unavailable(url.withoutCredentials() + ": " + e.reason());
        } catch (FlywayException e) {
            throw new Failure.Unavailable(
                    url.withoutCredentials() + ": A migration failed, and changed nothing. "
                            + PostgresFailures.explain(e).orElseGet(() -> Text.oneLine(e.toString())),
                    e);
        }
    }

    @Override
    public List<Finding> check() {
        boolean upToDate = schemaVersion() == LATEST_SCHEMA;
        if (pool.queryText("SHOW transaction_read_only").equals("on")) {
            return List.of(
                    new Finding(
                            Finding.Level.FAULT,
                            "is read-only, so nothing can be published. Give the address of the primary, and of a user who may write"));
        }
        if (!upToDate
                && !pool.queryText("SELECT has_schema_privilege(current_schema(), 'CREATE')")
                        .equals("t")) {
            return List.of(new Finding(
                    Finding.Level.FAULT, "does not let this user make tables. Make the user the database's owner"));
        }
        String state = upToDate ? "is up to date" : "will be migrated at the next start";
        List<Finding> findings = new ArrayList<>();
        findings.add(new Finding(Finding.Level.OK, state + ", on PostgreSQL " + pool.queryText("SHOW server_version")));
        if (pool.queryText(IS_REMOTE_WITHOUT_TLS).equals("t")) {
            findings.add(new Finding(
                    Finding.Level.WARNING,
                    "is reached without TLS. Unless the network is private, add ?sslmode=verify-full"));
        }
        return findings;
    }

    @Override
    public void onWrite(Runnable callback) {
        listeners.add(new WriteListener(url, callback));
    }

    @Override
    public OptionalLong roundTrips() {
        return OptionalLong.of(pool.uses());
    }

    @Override
    public void close() {
        listeners.forEach(WriteListener::close);
        context.close();
        pool.source().close();
    }

    private int schemaVersion() {
        String encoding = pool.queryText("SHOW server_encoding");
        if (!encoding.equals("UTF8")) {
            throw new Failure.Conflict(url.withoutCredentials() + " has the encoding " + encoding
                    + ". Make one with: createdb --encoding UTF8 --template template0 NAME");
        }
        if (pool.queryText("SELECT to_regclass('" + HISTORY + "') IS NULL").equals("t")) {
            return 0;
        }
        int schemaVersion = Integer.parseInt(
                pool.queryText("SELECT coalesce(max(version::integer), 0) FROM " + HISTORY + " WHERE success"));
        if (schemaVersion > LATEST_SCHEMA) {
            throw new Failure.Unsupported("The database is from a newer release of Devlog: it has schema "
                    + schemaVersion + ", and this release knows " + LATEST_SCHEMA + ". Upgrade Devlog.");
        }
        return schemaVersion;
    }
}
