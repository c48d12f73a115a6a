package org.devlog.bootstrap.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.adapter.api.certs.PrivateFiles;
import org.devlog.adapter.persistence.TursoProvider;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.StorageProvider;
import org.devlog.application.provider.StorageSettings;
import org.devlog.domain.Failure;

/** The storage adapter in use, with its settings. This is the only class in {@code bootstrap} that names an adapter. */
public record ChosenStorage(StorageProvider provider, StorageSettings settings) {
    /** Chooses the adapter that the settings ask for. If they ask for none, it chooses the local SQLite file. */
    public static ChosenStorage of(StorageSettings settings) {
        StorageProvider builtIn = new TursoProvider();
        List<StorageProvider> chosen = Stream.concat(Stream.of(builtIn), AdapterJars.providers(settings).stream())
                .filter(provider -> provider.isChosen(settings))
                .toList();
        if (chosen.size() > 1) {
            throw new Failure.Conflict("The settings name more than one database: "
                    + chosen.stream()
                            .map(provider -> provider.describe(settings))
                            .collect(Collectors.joining(" and ")) + ". Keep one.");
        }
        if (!chosen.isEmpty() && !chosen.contains(builtIn)) {
            return new ChosenStorage(chosen.get(0), settings);
        }
        return new ChosenStorage(PortBeansProvider.find(builtIn).orElse(builtIn), settings);
    }

    /**
     * Chooses a SQLite file in a temporary folder. This reads no setting and looks for no adapter, so it cannot reach a
     * real blog.
     */
    public static ChosenStorage throwAway(Path folder) {
        return new ChosenStorage(new TursoProvider(), new StorageSettings() {
            @Override
            public Optional<String> get(String name) {
                return Optional.empty();
            }

            @Override
            public Path dataFolder() {
                return folder;
            }
        });
    }

    /** Tells whether a SQLite file could not be written because its disk is full. Every backup is such a file. */
    static boolean isFullDisk(Failure failure) {
        return TursoProvider.isFullDisk(failure);
    }

    /** Names the settings of every adapter that is installed. */
    public static List<String> settingNames(StorageSettings settings) {
        return AdapterJars.providers(settings).stream()
                .flatMap(provider -> provider.settingNames().stream())
                .toList();
    }

    public String name() {
        return provider.describe(settings);
    }

    public Optional<Path> localFile() {
        return provider.localFile(settings);
    }

    /** Tells whether there is a database already, for the commands that should not make one. */
    public boolean exists() {
        return localFile().map(Files::exists).orElse(true);
    }

    public BlogStore open() throws IOException {
        if (localFile().isPresent()) {
            PrivateFiles.createFolder(settings.dataFolder());
        }
        NativeLibraries.chooseFolder(settings.dataFolder());
        return new PortableBackups(provider.open(settings));
    }

    public BlogStore openMigrated() throws IOException {
        BlogStore store = open();
        try {
            store.migrate();
            return store;
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
    }
}
