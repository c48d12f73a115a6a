package org.devlog.adapter.postgres.connection;

import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import javax.sql.DataSource;

/** Hands the pool to Micronaut Data, in the one context that has a pool. */
@Factory
@Requires(beans = Pool.class)
final class PoolFactory {
    @Singleton
    @Named("default")
    DataSource pooled(Pool pool) {
        return pool.source();
    }
}
