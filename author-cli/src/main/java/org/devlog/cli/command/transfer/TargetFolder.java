package org.devlog.cli.command.transfer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.devlog.domain.Failure;

/** The folder that a command writes a whole blog into. */
final class TargetFolder {
    private TargetFolder() {}

    /** Makes it, and returns its real path. One that holds files is refused, unless {@code force}. */
    static Path prepare(Path directory, boolean force) throws IOException {
        Files.createDirectories(directory);
        try (Stream<Path> there = Files.list(directory)) {
            if (!force && there.anyMatch(file -> !file.getFileName().toString().startsWith("."))) {
                throw new Failure.Conflict(directory + " is not empty. Name a new folder, or add --force.");
            }
        }
        return directory.toRealPath();
    }
}
