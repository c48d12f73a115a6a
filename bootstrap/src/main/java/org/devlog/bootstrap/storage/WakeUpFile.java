package org.devlog.bootstrap.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.devlog.adapter.api.certs.PrivateFiles;
import org.devlog.bootstrap.settings.Settings;

/**
 * A file in the data folder, through which a command tells a server that does not poll that the database has changed.
 * Only the file's time counts.
 */
public final class WakeUpFile {
    private WakeUpFile() {}

    /** A server that polls needs no file. A machine that has no data folder has no server to wake. */
    public static void touch(Settings settings) throws IOException {
        if (!settings.pollsDatabase() && Files.isDirectory(settings.dataFolder())) {
            PrivateFiles.write(pathOf(settings), "");
        }
    }

    /** Returns 0 if there is no such file. */
    public static long lastTouched(Settings settings) {
        return pathOf(settings).toFile().lastModified();
    }

    private static Path pathOf(Settings settings) {
        return settings.dataFolder().resolve("wake-up");
    }
}
