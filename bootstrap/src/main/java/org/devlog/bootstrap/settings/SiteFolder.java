package org.devlog.bootstrap.settings;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.devlog.domain.Failure;
import org.devlog.format.site.SiteBundle;

/**
 * Reads the files in the folder that {@code DEVLOG_SITE} names. They are read once, at the start, so that no request
 * ever leads to a path on disk.
 */
public final class SiteFolder {
    private SiteFolder() {}

    /** Returns the files by name. The folder need not exist. */
    public static Map<String, byte[]> read(Path folder) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        if (!Files.isDirectory(folder)) {
            return files;
        }
        long totalBytes = 0;
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, Files::isRegularFile)) {
            for (Path file : entries) {
                totalBytes += Files.size(file);
                if (totalBytes > SiteBundle.LIMIT_BYTES) {
                    throw new Failure.TooLarge("DEVLOG_SITE", "holds more than the limit of 16 MiB: " + folder);
                }
                files.put(file.getFileName().toString(), Files.readAllBytes(file));
            }
        }
        return files;
    }
}
