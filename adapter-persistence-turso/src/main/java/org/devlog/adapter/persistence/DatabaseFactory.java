package org.devlog.adapter.persistence;

import io.micronaut.context.annotation.Factory;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import javax.sql.DataSource;

/** Hands the database to Micronaut Data. */
@Factory
final class DatabaseFactory {
    @Singleton
    @Named("default")
    DataSource dataSource(Database database) {
        return database.source();
    }
}
