package org.devlog.adapter.persistence.database;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.devlog.application.provider.Finding;
import org.devlog.domain.Failure;
import org.slf4j.LoggerFactory;

/** The database's file on the disk: the free space, the permissions, and the copies that are kept beside it. */
public record LocalFile(Path path) {
    public static final String RESTORE_ADVICE = "Put a backup in its place with: devlog restore FILE --force";

    private static final String BEFORE_MIGRATION = ".before-migration-";
    private static final String DAMAGED = ".damaged-";
    private static final long MIN_FREE_BYTES = 16 << 20;
    private static final long RECOMMENDED_FREE_BYTES = 256 << 20;
    private static final int EMPTY_WAIT_MILLIS = 500;
    private static final DateTimeFormatter TIMESTAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** Lists the copies that a migration or a restore has left beside the file. */
    public static List<Path> copiesOf(Path file) {
        String name = file.getFileName().toString();
        String[] neighbours =
                requireNonNull(file.toAbsolutePath().getParent()).toFile().list();
        return Stream.ofNullable(neighbours)
                .flatMap(Arrays::stream)
                .filter(other -> other.startsWith(name + BEFORE_MIGRATION) || other.startsWith(name + DAMAGED))
                .sorted()
                .map(file::resolveSibling)
                .toList();
    }

    /**
     * Tells whether the file has 0 bytes, which SQLite would treat as a new database. It waits a little before it says
     * yes, because a file that another instance is creating is empty for a moment.
     */
    public boolean isEmpty() {
        for (int waited = 0; Files.isRegularFile(path) && path.toFile().length() == 0; waited += 50) {
            if (waited >= EMPTY_WAIT_MILLIS) {
                return true;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
        return false;
    }

    /** Says why the file must not be opened, if there is a reason. */
    public Optional<String> fault() {
        if (isEmpty()) {
            return Optional.of("is empty (0 bytes), as after a copy that failed. " + RESTORE_ADVICE
                    + ". To start a new blog instead, delete the file.");
        }
        for (Path part : List.of(folder(), path, Path.of(path + "-wal"), Path.of(path + "-shm"))) {
            if (Files.exists(part) && !Files.isWritable(part)) {
                return Optional.of(
                        "cannot be written, because " + part + " is read-only for " + System.getProperty("user.name")
                                + ". Give it to the user that runs Devlog, or mount it for writing.");
            }
        }
        return Optional.empty();
    }

    /** A migration's copy and a purge each need room for a second database. */
    public Finding freeSpace() {
        long free = folder().toFile().getUsableSpace();
        return freeSpace(free, path.toFile().length());
    }

    static Finding freeSpace(long free, long size) {
        String message = "has " + (free >> 20) + " MiB free on its disk";
        if (free < MIN_FREE_BYTES) {
            return new Finding(
                    Finding.Level.FAULT, message + ", so the disk is full and writes fail. Make room there.");
        }
        if (free < Math.max(RECOMMENDED_FREE_BYTES, 2 * size)) {
            return new Finding(
                    Finding.Level.WARNING,
                    message + ", which may not be enough for an upgrade or a purge. Make room there.");
        }
        return new Finding(Finding.Level.OK, message);
    }

    /**
     * Copies a database that is about to be migrated. Only its owner can read the copy, and it gets its final name only
     * when it is complete.
     */
    public Path copyBeforeMigration(Database database, long schema) {
        Path copy = Path.of(path + BEFORE_MIGRATION + (schema + 1));
        try {
            Path partial = Files.createTempFile(folder(), ".copy", ".part");
            try {
                database.withConnection(jdbc -> {
                    jdbc.execute("VACUUM INTO ?", partial.toString());
                    return partial;
                });
                return Files.exists(copy) ? copy : Files.move(partial, copy, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new Failure.Unavailable("No copy could be made beside it, so it was not migrated: " + e, e);
        }
    }

    /** Renames the file together with its write-ahead log, and returns its new name. */
    public Path setAside(Instant now) throws IOException {
        String aside = path + DAMAGED + TIMESTAMP.format(now);
        for (int number = 2; Files.exists(Path.of(aside)); number++) {
            aside = path + DAMAGED + TIMESTAMP.format(now) + "-" + number;
        }
        for (String ending : List.of("", "-wal", "-shm")) {
            if (Files.exists(Path.of(path + ending))) {
                Files.move(Path.of(path + ending), Path.of(aside + ending));
            }
        }
        return Path.of(aside);
    }

    /**
     * If root has made the file, as in a restore, gives it to the owner of its folder. Other users cannot change a
     * file's owner, and do not need to.
     */
    public void giveToFolderOwner() throws IOException {
        if (!Files.getOwner(path).equals(Files.getOwner(folder()))
                && Files.getOwner(path).getName().equals("root")) {
            Files.setOwner(path, Files.getOwner(folder()));
        }
    }

    /**
     * Lets only the owner read the database and its two side files, since they hold drafts. SQLite gives later side files
     * the mode of the database.
     */
    public void makePrivate() {
        for (String ending : List.of("", "-wal", "-shm")) {
            Path file = Path.of(path + ending);
            try {
                if (Files.exists(file)) {
                    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
                }
            } catch (IOException | UnsupportedOperationException e) {
                LoggerFactory.getLogger(LocalFile.class)
                        .warn("Other users may be able to read {}, because its mode cannot be changed.", file);
            }
        }
    }

    private Path folder() {
        return requireNonNull(path.toAbsolutePath().getParent());
    }
}
