package org.devlog.bootstrap.storage;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.devlog.application.provider.StorageProvider;
import org.devlog.application.provider.StorageSettings;
import org.devlog.domain.Failure;

/**
 * Finds the storage providers: those in Devlog's own jar, and those in the jars of the folder that {@code
 * DEVLOG_ADAPTERS} names.
 */
final class AdapterJars {
    private static final String SETTING = "DEVLOG_ADAPTERS";

    /** The name shows that a thread has the jars already. */
    private static final String LOADER_NAME = SETTING;

    private AdapterJars() {}

    /**
     * The jars are added to this thread's context class loader. An adapter's libraries look for classes there, and new
     * threads inherit it.
     */
    static List<StorageProvider> providers(StorageSettings settings) {
        Thread thread = Thread.currentThread();
        ClassLoader current = thread.getContextClassLoader();
        Optional<String> folder = settings.get(SETTING);
        if (folder.isPresent() && !LOADER_NAME.equals(current.getName())) {
            thread.setContextClassLoader(new URLClassLoader(LOADER_NAME, jarsIn(Path.of(folder.get())), current));
        }
        try {
            return ServiceLoader.load(StorageProvider.class).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new Failure.Unreadable("A storage adapter cannot be loaded: " + e.getMessage()
                    + ". Put the jars that it needs in " + SETTING + " too.");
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
            throw new Failure.Invalid(SETTING, "names " + folder + ", which is not a readable folder.");
        }
    }
}
