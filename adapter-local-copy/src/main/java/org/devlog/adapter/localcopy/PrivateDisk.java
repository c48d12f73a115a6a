package org.devlog.adapter.localcopy;

import java.io.IOException;
import java.nio.file.Path;

/**
 * The file operations that the copy shares with the rest of the server. Only the server's user can read what they make.
 */
public interface PrivateDisk {
    /** Makes the folder if it is missing, and returns it. */
    Path createFolder(Path folder) throws IOException;

    /** Replaces the file in one step, so that a crash leaves the old text or the new text. */
    void write(Path file, String text) throws IOException;

    /** Deletes a folder with all that it holds, if it exists. */
    void deleteAll(Path folder) throws IOException;

    /** Says in a sentence why a file operation failed. */
    String describe(IOException failure);
}
