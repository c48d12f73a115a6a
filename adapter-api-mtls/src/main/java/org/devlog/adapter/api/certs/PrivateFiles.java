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

/** Writes files that only their owner can read. Each write is atomic, so nobody sees half of a file. */
public final class PrivateFiles {
    private PrivateFiles() {}

    public static void write(Path file, String text) throws IOException {
        write(file, text.getBytes(UTF_8));
    }

    public static void write(Path file, byte[] bytes) throws IOException {
        Path partial = Files.createTempFile(
                createFolder(requireNonNull(file.toAbsolutePath().getParent())), ".new", null);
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
        if (!Files.exists(path)) {
            return;
        }
        try (Stream<Path> files = Files.walk(path)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    /** Makes the folder if it is missing, so that only its owner can open it, and returns it. */
    public static Path createFolder(Path folder) throws IOException {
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

    /**
     * When run as root, gives a file to the owner of its folder. Otherwise the server could not read a file that root
     * made in the server's folder. Other users cannot change a file's owner, so for them this does nothing.
     */
    public static void giveToFoldersOwner(Path file) throws IOException {
        if (System.getProperty("user.name", "").equals("root")) {
            try {
                Files.getFileAttributeView(file, FileOwnerAttributeView.class, LinkOption.NOFOLLOW_LINKS)
                        .setOwner(Files.getOwner(
                                requireNonNull(file.toAbsolutePath().getParent())));
            } catch (FileSystemException refused) {
                // Some file systems and containers refuse this even to root. The file is still complete.
            }
        }
    }
}
