package org.devlog.bootstrap.settings;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.devlog.domain.Failure;
import org.devlog.format.site.SiteBundle;

/** Reads what the operator put in the folder that {@code DEVLOG_SITE} names. That is done once, so that no request ever names a path on disk. */
public final class OwnerFiles {
    private OwnerFiles() {}

    /** Returns the files by name. The folder need not exist. */
    public static Map<String, byte[]> in(Path folder) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        if (!Files.isDirectory(folder)) {
            return files;
        }
        long total = 0;
        try (DirectoryStream<Path> all = Files.newDirectoryStream(folder, Files::isRegularFile)) {
            for (Path file : all) {
                total += Files.size(file);
                if (total > SiteBundle.LIMIT_BYTES) {
                    throw new Failure.TooLarge("DEVLOG_SITE", "holds more than the limit of 16 MiB: " + folder);
                }
                files.put(file.getFileName().toString(), Files.readAllBytes(file));
            }
        }
        return files;
    }
}
