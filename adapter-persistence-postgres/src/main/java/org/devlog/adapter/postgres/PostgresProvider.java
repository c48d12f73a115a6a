package org.devlog.adapter.postgres;

import java.util.List;
import java.util.Optional;
import org.devlog.adapter.postgres.connection.DatabaseUrl;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.StorageProvider;
import org.devlog.application.provider.StorageSettings;

/** Stores the blog in PostgreSQL when {@code DEVLOG_DATABASE_URL} is set. */
public final class PostgresProvider implements StorageProvider {
    @Override
    public List<String> settingNames() {
        return List.of(DatabaseUrl.SETTING);
    }

    @Override
    public boolean isChosen(StorageSettings settings) {
        return settings.get(DatabaseUrl.SETTING).isPresent();
    }

    @Override
    public String describe(StorageSettings settings) {
        return urlOf(settings).withoutCredentials();
    }

    @Override
    public Optional<String> remoteIdentity(StorageSettings settings) {
        return Optional.of(urlOf(settings).identity());
    }

    @Override
    public BlogStore open(StorageSettings settings) {
        return new PostgresStore(urlOf(settings));
    }

    private static DatabaseUrl urlOf(StorageSettings settings) {
        return DatabaseUrl.parse(settings.get(DatabaseUrl.SETTING).orElseThrow());
    }
}
