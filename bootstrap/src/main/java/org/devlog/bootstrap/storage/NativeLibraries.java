package org.devlog.bootstrap.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.devlog.adapter.api.certs.PrivateFiles;

/**
 * Chooses the folder into which SQLite, Brotli and Netty unpack their native libraries.
 *
 * <p>They would use the temporary folder, but a hardened system forbids running code from there ({@code noexec}). They
 * also leave their files behind when the process is killed. So each process makes a folder of its own in the first place
 * that allows code, and holds a lock in it. A later process deletes every such folder whose lock is free.
 */
public final class NativeLibraries {
    private static final List<String> FOLDER_PROPERTIES =
            List.of("org.sqlite.tmpdir", "com.aayushatharva.brotli4j.native.workdir", "io.netty.native.workdir");

    private static final String PREFIX = "devlog-native-";
    private static final String LOCK = "lock";
    private static final long NEEDED_BYTES = 6 << 20;

    /** This field keeps the lock's channel open until the process ends. */
    private static Optional<Folder> own = Optional.empty();

    /** A folder that is in use for as long as {@code lock} is open. */
    record Folder(Path path, FileChannel lock) {}

    private NativeLibraries() {}

    /**
     * Call this before a library is loaded. If no place allows code, Brotli and Netty do without their libraries, and
     * SQLite fails with an explanation.
     */
    public static synchronized void chooseFolder(Path dataFolder) {
        if (own.isPresent()) {
            return;
        }
        // The system denies the permission to execute for every file on a noexec mount, even to root.
        own = claim(places(dataFolder), Files::isExecutable);
        own.map(Folder::path).ifPresent(folder -> {
            // These are deleted in the reverse order, after the files that the libraries add.
            folder.toFile().deleteOnExit();
            folder.resolve(LOCK).toFile().deleteOnExit();
            FOLDER_PROPERTIES.forEach(name -> System.getProperties().putIfAbsent(name, folder.toString()));
        });
    }

    private static List<Path> places(Path dataFolder) {
        return List.of(
                Path.of(System.getProperty("java.io.tmpdir")),
                dataFolder,
                Path.of(System.getProperty("user.home"), ".cache"),
                Path.of(System.getProperty("user.home")),
                Path.of("/var/tmp"),
                Path.of("/dev/shm"));
    }

    static Optional<Folder> claim(List<Path> places, Predicate<Path> mayRun) {
        for (Path place : places) {
            try {
                Folder folder = claimIn(place.toAbsolutePath(), mayRun);
                // An earlier process may have chosen another place, for example before the data folder was made.
                places.forEach(each -> deleteAbandoned(each, folder.path()));
                return Optional.of(folder);
            } catch (IOException unusable) {
                // The place is missing, full, read-only or noexec, so the next one is tried.
            }
        }
        return Optional.empty();
    }

    private static Folder claimIn(Path place, Predicate<Path> mayRun) throws IOException {
        Path folder = Files.createTempDirectory(place, PREFIX);
        Path file = folder.resolve("new");
        FileChannel lock = null;
        try {
            lock = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            if (!file.toFile().setExecutable(true) || !mayRun.test(file) || !hasRoom(folder)) {
                throw new IOException("No library can be loaded from " + place);
            }
            lock.lock();
            // The file gets its name only now, so that no other process can find it unlocked.
            Files.move(file, folder.resolve(LOCK));
            return new Folder(folder, lock);
        } catch (IOException e) {
            if (lock != null) {
                lock.close();
            }
            PrivateFiles.deleteAll(folder);
            throw e;
        }
    }

    private static boolean hasRoom(Path folder) {
        return folder.toFile().getUsableSpace() >= NEEDED_BYTES;
    }

    private static void deleteAbandoned(Path place, Path ownFolder) {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(
                place, entry -> String.valueOf(entry.getFileName()).startsWith(PREFIX))) {
            for (Path folder : folders) {
                if (!folder.getFileName().equals(ownFolder.getFileName())) {
                    deleteIfAbandoned(folder, ownFolder);
                }
            }
        } catch (IOException | DirectoryIteratorException unlisted) {
            // The place is missing, or may not be listed. The libraries still load.
        }
    }

    /** The temporary folder is shared, so this follows no link, and leaves other users' folders alone. */
    private static void deleteIfAbandoned(Path folder, Path ownFolder) {
        try {
            if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                    && Files.getOwner(folder).equals(Files.getOwner(ownFolder))) {
                try (FileChannel lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
                    if (lock.tryLock() != null) {
                        PrivateFiles.deleteAll(folder);
                    }
                }
            }
        } catch (IOException | UncheckedIOException | OverlappingFileLockException inUse) {
            // Another process is making the folder, or is deleting it.
        }
    }
}
