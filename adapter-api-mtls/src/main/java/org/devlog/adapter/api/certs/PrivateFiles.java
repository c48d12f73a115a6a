package org.devlog.adapter.api.certs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileOwnerAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;

/** Writes files that only their owner can read, and that a reader sees whole or not at all. */
public final class PrivateFiles {
    private PrivateFiles() {}

    public static void write(Path file, String text) throws IOException {
        write(file, text.getBytes(UTF_8));
    }

    public static void write(Path file, byte[] bytes) throws IOException {
        Path partial =
                Files.createTempFile(folder(requireNonNull(file.toAbsolutePath().getParent())), ".new", null);
        try {
            Files.write(partial, bytes, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            giveToFoldersOwner(partial);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Deletes a file, or a folder with all that it holds, if it is there. */
    public static void deleteAll(Path path) throws IOException {
        try (Stream<Path> files = Files.exists(path) ? Files.walk(path) : Stream.empty()) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    /** Makes it if it is missing. */
    public static Path folder(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return folder;
        }
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectories(folder);
        }
        giveToFoldersOwner(folder);
        return folder;
    }

    /** What root makes in the server's folder would otherwise be beyond the server's reach. Nobody else can give a file away. */
    public static void giveToFoldersOwner(Path file) throws IOException {
        if (System.getProperty("user.name", "").equals("root")) {
            try {
                Files.getFileAttributeView(file, FileOwnerAttributeView.class, LinkOption.NOFOLLOW_LINKS)
                        .setOwner(Files.getOwner(
                                requireNonNull(file.toAbsolutePath().getParent())));
            } catch (FileSystemException refused) {
                // Some file systems and containers let not even root do that. The file is whole all the same.
            }
        }
    }
}
