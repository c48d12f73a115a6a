package org.devlog.application.markdown;

import java.util.List;
import java.util.Set;

/**
 * What a post's Markdown says and points at.
 *
 * @param text all of its words, code included
 * @param opening the words of its first paragraphs
 */
public record Outline(String text, String opening, List<Reference> references, Set<String> anchors) {

    /** A link or an image within the site, as written, and the line, from 1, that it is on. */
    public record Reference(boolean image, String address, int line) {}
}
