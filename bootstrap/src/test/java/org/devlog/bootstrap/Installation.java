package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.devlog.adapter.api.certs.PrivateFiles;

/**
 * The built {@code .tar.gz}, unpacked as a user would unpack it. All launcher tests share it, because the launcher's
 * first run in each new place is slow: it makes a class archive.
 */
final class Installation {
    private static final Path TARGET = Path.of("target").toAbsolutePath();

    /** The name has a space, so that a missing quote in the launcher fails the tests. */
    static final Path HOME = TARGET.resolve("installed devlog");

    private Installation() {}

    /** Returns the launcher. The first test process to ask installs it, and the other process waits. */
    static synchronized Path launcher() {
        Path launcher = HOME.resolve("bin/devlog");
        Path lockFile = TARGET.resolve("installed.lock");
        try (FileChannel lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            Path archive = builtArchive();
            Path done = HOME.resolve(
                    "built-at-" + Files.getLastModifiedTime(archive).toMillis());
            if (!Files.exists(done)) {
                PrivateFiles.deleteAll(Files.createDirectories(HOME));
                Files.createDirectories(HOME);
                run("tar", "xzf", archive.toString(), "--strip-components=1", "-C", HOME.toString());
                run(launcher.toString(), "--version");
                Files.createFile(done);
            }
            return launcher;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An archive of an earlier version may still be in the folder, so this takes the newest. */
    private static Path builtArchive() throws IOException {
        Path newest = null;
        try (DirectoryStream<Path> archives = Files.newDirectoryStream(TARGET, "devlog-*.tar.gz")) {
            for (Path archive : archives) {
                if (newest == null
                        || archive.toFile().lastModified() > newest.toFile().lastModified()) {
                    newest = archive;
                }
            }
        }
        assertThat(newest).as("the archive that \"mvn package\" builds").isNotNull();
        return newest;
    }

    private static void run(String... command) throws IOException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
    }
}
