package org.devlog.adapter.persistence.database;

import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import javax.sql.DataSource;

/** Hands the database to Micronaut Data. */
@Factory
@Requires(beans = Database.class)
final class DatabaseFactory {
    @Singleton
    @Named("default")
    DataSource dataSource(Database database) {
        return database.source();
    }
}
