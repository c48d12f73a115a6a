package org.devlog.cli.terminal;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.devlog.apimodel.answers.PostJson;
import org.devlog.apimodel.answers.WarningJson;

/** Words the messages that several commands print. */
public final class Messages {
    private Messages() {}

    /** Returns its address, and why readers will not find it there yet, if they will not. */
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

    /** Words the cause of a file error, because Java's message for most of them is the file's name alone. */
    public static String cause(IOException failure) {
        if (failure instanceof FileSystemException about) {
            String kind = about instanceof NoSuchFileException
                    ? "There is no such file or folder"
                    : about instanceof AccessDeniedException
                            ? "Permission is denied"
                            : "Something else is in its place";
            return requireNonNullElse(about.getReason(), kind) + ".";
        }
        return failure.getMessage() + ".";
    }
}
