package org.devlog.bootstrap.settings;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import org.devlog.adapter.api.certs.PrivateFiles;

/** Makes a file once, however many instances start on the same folder at the same time. */
final class FirstRunFile {
    private FirstRunFile() {}

    interface Making {
        void run() throws IOException, GeneralSecurityException;
    }

    static void ifMissing(Path file, Making making) throws IOException {
        if (Files.exists(file)) {
            return;
        }
        Path lock = PrivateFiles.folder(requireNonNull(file.toAbsolutePath().getParent()))
                .resolve(".lock");
        try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            PrivateFiles.giveToFoldersOwner(lock);
            channel.lock();
            if (!Files.exists(file)) {
                making.run();
            }
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
    }
}
