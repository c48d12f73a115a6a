package org.devlog.adapter.persistence.migrations;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the number of the newest migration on the class path. With it, a start can see that the database is up to date
 * without loading Flyway, which is slow.
 */
final class MigrationFiles {
    private static final String FOLDER = "db/migration/";

    /** A file name such as {@code V2__text_format.sql}. The group is its number. */
    private static final Pattern NAME = Pattern.compile("^V(\\d+)__.*\\.sql");

    private MigrationFiles() {}

    static int newest() {
        try {
            return names().stream()
                    .map(NAME::matcher)
                    .filter(Matcher::matches)
                    .mapToInt(name -> Integer.parseInt(name.group(1)))
                    .max()
                    .orElseThrow();
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The migrations cannot be listed", e);
        }
    }

    /** A jar need not have entries for its folders, so the folder is found by the first migration. */
    private static List<String> names() throws IOException, URISyntaxException {
        URL first = requireNonNull(MigrationFiles.class.getResource("/" + FOLDER + "V1__blog.sql"));
        if (first.openConnection() instanceof JarURLConnection jar) {
            return jar.getJarFile().stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.startsWith(FOLDER))
                    .map(name -> name.substring(FOLDER.length()))
                    .toList();
        }
        try (Stream<Path> files = Files.list(Path.of(first.toURI()).getParent())) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }
}
