package org.devlog.adapter.persistence;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.database.SqlFailures;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.StorageProvider;
import org.devlog.application.provider.StorageSettings;
import org.devlog.domain.Failure;

/** Stores the blog in libSQL when {@code LIBSQL_URI} is set, and otherwise in a SQLite file in the data folder. */
public final class TursoProvider implements StorageProvider {
    private static final String ADDRESS = "LIBSQL_URI";

    @Override
    public boolean isChosen(StorageSettings settings) {
        return settings.get(ADDRESS).isPresent();
    }

    @Override
    public String describe(StorageSettings settings) {
        return settings.get(ADDRESS).orElseGet(() -> file(settings).toString());
    }

    @Override
    public Optional<Path> localFile(StorageSettings settings) {
        return isChosen(settings) ? Optional.empty() : Optional.of(file(settings));
    }

    @Override
    public Optional<String> remoteIdentity(StorageSettings settings) {
        return settings.get(ADDRESS);
    }

    @Override
    public BlogStore open(StorageSettings settings) {
        String address = settings.get(ADDRESS).orElse(null);
        if (address == null) {
            return new SqlBlogStore(Database.file(file(settings)), describe(settings));
        }
        String token = settings.get("LIBSQL_TOKEN").orElse("");
        return new SqlBlogStore(Database.libsql(URI.create(address), token), ADDRESS + " " + address);
    }

    /** Tells whether a database could not be written because its disk is full. */
    public static boolean isFullDisk(Failure failure) {
        return SqlFailures.isFullDisk(failure);
    }

    private static Path file(StorageSettings settings) {
        return settings.dataFolder().resolve("devlog.db");
    }
}
