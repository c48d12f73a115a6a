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
        return new SourceFile(
                path,
                keys,
                text.substring(bodyStart),
                1
                        + (int) text.substring(0, bodyStart)
                                .chars()
                                .filter(c -> c == '\n')
                                .count());
    }

    public boolean hasFrontMatter() {
        return firstLine > 1;
    }
}
