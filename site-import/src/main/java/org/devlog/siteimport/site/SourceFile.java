package org.devlog.siteimport.site;

import org.devlog.format.frontmatter.Fields;

/**
 * A file as its author wrote it.
 *
 * @param firstLine the line on which its body starts
 */
public record SourceFile(String path, Fields keys, String body, int firstLine) {
    public static SourceFile of(String path, String text) {
        return of(path, Fields.ofFile(text), text, Fields.bodyStart(text));
    }

    public static SourceFile of(String path, Fields keys, String text, int bodyStart) {
        return new SourceFile(path, keys, text.substring(bodyStart), 1 + countLineBreaks(text, bodyStart));
    }

    public boolean hasFrontMatter() {
        return firstLine > 1;
    }

    /** Returns the line of the file on which a piece of the body first appears, or 0 if the body does not have it. */
    int lineOf(String piece) {
        int start = body.indexOf(piece);
        return start < 0 ? 0 : firstLine + countLineBreaks(body, start);
    }

    private static int countLineBreaks(String text, int end) {
        return (int) text.substring(0, end).chars().filter(c -> c == '\n').count();
    }
}
