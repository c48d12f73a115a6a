package org.devlog.apimodel.answers;

import org.jspecify.annotations.Nullable;

/** A message about a file, with the line that it is about when there is one. */
public record WarningJson(@Nullable Integer line, String message) {
    /** Takes a line of 0 to mean none. */
    public static WarningJson at(int line, String message) {
        return new WarningJson(line == 0 ? null : line, message);
    }
}
