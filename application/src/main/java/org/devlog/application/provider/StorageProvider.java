package org.devlog.application.provider;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The one way into a storage adapter: the server, every operator's command and the metrics go through it. Devlog finds
 * providers with {@link ServiceLoader}, so one needs a public constructor without arguments.
 */
public interface StorageProvider {
    /**
     * Names this adapter's settings. {@code doctor} lists them without their values, and a misspelled name gets a
     * warning.
     */
    default List<String> settingNames() {
        return List.of();
    }

    /** Tells whether the settings ask for this adapter. It must not connect to anything. */
    boolean isChosen(StorageSettings settings);

    /** Names the database for messages, without any secret. */
    String describe(StorageSettings settings);

    /** Returns the database's file if it is one on this machine, whether or not it exists yet. */
    default Optional<Path> localFile(StorageSettings settings) {
        return Optional.empty();
    }

    /**
     * Returns a unique name, without any secret, for a database on another machine. If there is such a name, each
     * server keeps a local copy for outages. This method must not connect to anything.
     */
    default Optional<String> remoteIdentity(StorageSettings settings) {
        return Optional.empty();
    }

    /** Opens the database. It does not migrate it, because {@code doctor} must change nothing. */
    BlogStore open(StorageSettings settings) throws IOException;
}
