package org.devlog.bootstrap.storage;

import java.io.IOException;
import java.nio.file.Path;
import org.devlog.cli.terminal.Messages;
import org.devlog.domain.Failure;

/** Says which place a backup or a restore could not write to. The file that failed is a hidden one, so it is not named. */
public final class BackupFailures {
    private BackupFailures() {}

    public static Failure cannotWrite(Path backup, IOException cause) {
        return cannotWrite(backup, Messages.cause(cause) + " Check that folder and its free space.", cause);
    }

    static Failure fullDisk(Path backup, Failure cause) {
        return cannotWrite(backup, "Its disk is full or failing. Make room there, or use another disk.", cause);
    }

    static Failure fullTemporaryFolder(Failure cause) {
        return new Failure.Unavailable(
                "The temporary folder " + System.getProperty("java.io.tmpdir") + " is full. Nothing was changed. "
                        + "Make room there, or choose another folder with DEVLOG_JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
                cause);
    }

    private static Failure cannotWrite(Path backup, String explanation, Exception cause) {
        return new Failure.Unavailable(
                "The backup could not be written to " + backup + ", and no part of it was left. " + explanation, cause);
    }
}
