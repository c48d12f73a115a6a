package org.devlog.bootstrap.storage;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.devlog.application.provider.StorageProvider;
import org.devlog.application.provider.StorageSettings;
import org.devlog.domain.Failure;

/** Finds the storage providers: those in Devlog's own jar, and those in the jars of the folder that {@code DEVLOG_ADAPTERS} names. */
final class AdapterJars {
    private static final String SETTING = "DEVLOG_ADAPTERS";

    private AdapterJars() {}

    /** The jars join this thread's class loader, where an adapter's own libraries look too, as do the threads that it starts. */
    static List<StorageProvider> providers(StorageSettings settings) {
        Thread thread = Thread.currentThread();
        settings.get(SETTING)
                .filter(any -> !SETTING.equals(thread.getContextClassLoader().getName()))
                .ifPresent(folder -> thread.setContextClassLoader(
                        new URLClassLoader(SETTING, jarsIn(Path.of(folder)), thread.getContextClassLoader())));
        try {
            return ServiceLoader.load(StorageProvider.class).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new Failure.Unreadable("A storage adapter cannot be loaded: " + e.getMessage()
                    + ". The jars that it needs go in " + SETTING + " too.");
        }
    }

    private static URL[] jarsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            List<URL> jars = new ArrayList<>();
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                jars.add(jar.toUri().toURL());
            }
            if (jars.isEmpty()) {
                throw new Failure.Invalid(SETTING, "names " + folder + ", which holds no jar.");
            }
            return jars.toArray(URL[]::new);
        } catch (IOException e) {
            throw new Failure.Invalid(SETTING, "names " + folder + ", which is no folder that can be read.");
        }
    }
}
