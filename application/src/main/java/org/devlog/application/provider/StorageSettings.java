package org.devlog.application.provider;

import java.nio.file.Path;
import java.util.Optional;

/** The operator's settings, as a storage adapter reads them. */
public interface StorageSettings {
    /** Reads an environment variable, or the file that {@code NAME_FILE} names. An empty value counts as unset. */
    Optional<String> get(String name);

    /** Returns the folder for files that must outlive the process. It may not exist yet. */
    Path dataFolder();
}
