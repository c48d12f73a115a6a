package org.devlog.format;

/**
 * Something the author should know about a write that still went through.
 *
 * @param line of the post's file or, without one, of its Markdown; 0 when it is about no one line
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
