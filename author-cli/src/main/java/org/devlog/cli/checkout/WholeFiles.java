package org.devlog.cli.checkout;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.devlog.cli.terminal.Messages;

/** Writes files so that a full disk or an interruption cannot leave half of one. */
public final class WholeFiles {
    private WholeFiles() {}

    /** Makes the folder if it is missing. A file that exists keeps its mode. Every failure names {@code file}. */
    public static void write(Path file, byte[] bytes) throws IOException {
        Path real = Files.exists(file) ? file.toRealPath() : file;
        Path partial =
                Files.createDirectories(requireNonNull(real.getParent())).resolve("." + UUID.randomUUID() + ".part");
        try {
            if (Files.exists(real)) {
                Files.copy(real, partial, StandardCopyOption.COPY_ATTRIBUTES);
            }
            Files.move(Files.write(partial, bytes), real, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new FileSystemException(file.toString(), null, Messages.cause(e) + " The file was not written");
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
