package org.devlog.adapter.postgres;

import io.micronaut.context.ApplicationContext;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import org.devlog.adapter.postgres.connection.DatabaseUrl;
import org.devlog.adapter.postgres.connection.Pool;
import org.devlog.adapter.postgres.connection.WriteListener;
import org.devlog.adapter.postgres.rows.PostgresPorts;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.Finding;
import org.devlog.application.provider.StoragePorts;
import org.devlog.domain.Failure;

/** An open PostgreSQL database. Its repositories are in a separate Micronaut context. */
final class PostgresStore implements BlogStore {
    private final DatabaseUrl url;
    private final Pool pool;
    private final Schema schema;
    private final ApplicationContext context;
    private final List<WriteListener> listeners = new CopyOnWriteArrayList<>();

    PostgresStore(DatabaseUrl url) {
        this.url = url;
        pool = new Pool(url);
        schema = new Schema(url, pool);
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

    @Override
    public void migrate() {
        try {
            if (!schema.isCurrent()) {
                schema.migrate();
            }
        } catch (Failure.Unavailable e) {
            throw new Failure.Unavailable(url.withoutCredentials() + ": " + e.reason(), e);
        }
    }

    @Override
    public List<Finding> check() {
        return new PostgresCheck(url, pool, schema).run(BlogStore.super::check);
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
}
