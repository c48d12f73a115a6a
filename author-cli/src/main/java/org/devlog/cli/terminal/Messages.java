package org.devlog.cli.terminal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.devlog.apimodel.answers.PostJson;
import org.devlog.apimodel.answers.WarningJson;

/** Builds the messages that several commands print. */
public final class Messages {
    private Messages() {}

    /** Returns the post's address. If readers cannot see the post, the reason follows in brackets. */
    public static String whereIs(PostJson post) {
        return post.url()
                + switch (String.valueOf(post.status())) {
                    case "draft" -> " (a draft)";
                    case "scheduled" -> " (scheduled for " + post.publishedAt() + ")";
                    case "expired" -> " (expired)";
                    default -> "";
                };
    }

    /** Writes a warning as compilers do, so that an editor can jump to its line. */
    public static String at(String file, WarningJson warning) {
        return file + (warning.line() == null ? "" : ":" + warning.line()) + ": " + warning.message();
    }

    /** Returns a file's size, such as "12 KiB" or "3 MiB". */
    public static String size(long bytes) {
        if (bytes < 1 << 20) {
            return (bytes + 1023) / 1024 + " KiB";
        }
        return Math.round(bytes / (double) (1 << 20)) + " MiB";
    }

    /** Says why a file operation failed. Java's own message for most of these failures is only the file's name. */
    public static String cause(IOException failure) {
        if (!(failure instanceof FileSystemException fileFailure)) {
            return failure.getMessage() + ".";
        }
        if (fileFailure.getReason() != null) {
            return fileFailure.getReason() + ".";
        }
        if (fileFailure instanceof NoSuchFileException) {
            return "There is no such file or folder.";
        }
        return fileFailure instanceof AccessDeniedException
                ? "Permission is denied."
                : "Something else is in its place.";
    }

    /** Says why a file could not be read or was refused. */
    public static String causeOf(Exception failure) {
        return failure instanceof IOException io ? cause(io) : String.valueOf(failure.getMessage());
    }
}
