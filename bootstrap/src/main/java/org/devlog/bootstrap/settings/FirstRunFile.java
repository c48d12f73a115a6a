package org.devlog.bootstrap.settings;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import org.devlog.adapter.api.certs.PrivateFiles;

/** Creates a file exactly once, even if several instances start in the same folder at the same time. */
final class FirstRunFile {
    private FirstRunFile() {}

    interface Creator {
        void run() throws IOException, GeneralSecurityException;
    }

    static void createIfMissing(Path file, Creator creator) throws IOException {
        if (Files.exists(file)) {
            return;
        }
        Path lock = PrivateFiles.createFolder(
                        requireNonNull(file.toAbsolutePath().getParent()))
                .resolve(".lock");
        try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            PrivateFiles.giveToFoldersOwner(lock);
            channel.lock();
            if (!Files.exists(file)) {
                creator.run();
            }
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
    }
}
