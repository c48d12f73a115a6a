package org.devlog.adapter.localcopy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Real files, with no special permissions. */
final class PlainDisk implements PrivateDisk {
    @Override
    public Path createFolder(Path folder) throws IOException {
        return Files.createDirectories(folder);
    }

    @Override
    public void write(Path file, String text) throws IOException {
        Files.writeString(file, text);
    }

    @Override
    public void deleteAll(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return;
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    @Override
    public String describe(IOException failure) {
        return failure.toString();
    }
}
