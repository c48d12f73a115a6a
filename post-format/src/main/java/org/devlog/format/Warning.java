package org.devlog.format;

/**
 * Something that the author should know about a write that still succeeded.
 *
 * @param line the line in the post's file, or in its Markdown if it has no file. It is 0 when the warning is not about
 *     a single line
 */
public record Warning(int line, String message) {
    public Warning(String message) {
        this(0, message);
    }

    @Override
    public String toString() {
        return line == 0 ? message : "Line " + line + ": " + message;
    }
}
