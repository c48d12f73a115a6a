package org.devlog.adapter.postgres;

import io.micronaut.context.ApplicationContext;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.devlog.adapter.postgres.connection.DatabaseUrl;
import org.devlog.adapter.postgres.connection.Outages;
import org.devlog.adapter.postgres.connection.Pool;
import org.devlog.adapter.postgres.connection.WriteNotices;
import org.devlog.adapter.postgres.rows.PostgresPorts;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.Finding;
import org.devlog.application.provider.StoragePorts;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** An open PostgreSQL database. Its repositories live in a Micronaut context of its own. */
final class PostgresStore implements BlogStore {
    /** This is the number of the last file in {@code db/postgres}. Knowing it spares most starts the cost of loading Flyway. */
    static final int SCHEMA = 1;

    private static final String HISTORY = "devlog_schema_history";

    private final DatabaseUrl url;
    private final Pool pool;
    private final ApplicationContext context;
    private final List<WriteNotices> listeners = new CopyOnWriteArrayList<>();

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
            if (schema() < SCHEMA) {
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
            throw new Failure.Unavailable(url.shown() + ": " + e.reason());
        } catch (FlywayException e) {
            throw new Failure.Unavailable(
                    url.shown() + ": A migration failed, and changed nothing. "
                            + Outages.explain(e).orElseGet(() -> Text.oneLine(e.toString())),
                    e);
        }
    }

    @Override
    public List<Finding> check() {
        boolean current = schema() == SCHEMA;
        if (pool.ask("SHOW transaction_read_only").equals("on")) {
            return List.of(
                    new Finding(
                            Finding.Level.FAULT,
                            "is read-only, so nothing can be published. Give the address of the primary, and of a user who may write"));
        } else if (!current
                && !pool.ask("SELECT has_schema_privilege(current_schema(), 'CREATE')")
                        .equals("t")) {
            return List.of(new Finding(
                    Finding.Level.FAULT, "does not let this user make tables. Make the user the database's owner"));
        }
        String state = current ? "is up to date" : "will be migrated at the next start";
        boolean exposed = pool.ask(
                        "SELECT NOT ssl AND NOT (client_addr << '127.0.0.0/8' OR client_addr = '::1') FROM pg_stat_ssl JOIN pg_stat_activity USING (pid) WHERE pid = pg_backend_pid()")
                .equals("t");
        return Stream.concat(
                        Stream.of(new Finding(
                                Finding.Level.OK, state + ", on PostgreSQL " + pool.ask("SHOW server_version"))),
                        Stream.of(
                                        new Finding(
                                                Finding.Level.WARNING,
                                                "is reached without TLS. Unless the network is private, add ?sslmode=verify-full"))
                                .filter(any -> exposed))
                .toList();
    }

    @Override
    public void onWrite(Runnable notice) {
        listeners.add(new WriteNotices(url, notice));
    }

    @Override
    public OptionalLong roundTrips() {
        return OptionalLong.of(pool.uses());
    }

    @Override
    public void close() {
        listeners.forEach(WriteNotices::close);
        context.close();
        pool.source().close();
    }

    private int schema() {
        String encoding = pool.ask("SHOW server_encoding");
        if (!encoding.equals("UTF8")) {
            throw new Failure.Conflict(url.shown() + " has the encoding " + encoding
                    + ". Make one with: createdb --encoding UTF8 --template template0 NAME");
        }
        int schema = pool.ask("SELECT to_regclass('" + HISTORY + "') IS NULL").equals("t")
                ? 0
                : Integer.parseInt(
                        pool.ask("SELECT coalesce(max(version::integer), 0) FROM " + HISTORY + " WHERE success"));
        if (schema > SCHEMA) {
            throw new Failure.Unsupported("The database is from a newer release of Devlog: it has schema " + schema
                    + ", and this release knows " + SCHEMA + ". Upgrade Devlog.");
        }
        return schema;
    }
}
