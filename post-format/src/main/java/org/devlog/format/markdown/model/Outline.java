package org.devlog.format.markdown.model;

import java.util.List;
import java.util.Set;

/**
 * The text of a post's Markdown, and the addresses that it refers to.
 *
 * @param text all of its words, code included
 * @param opening the words before its {@code <!--more-->}, or else its first words
 * @param anchors every id that a link can point at
 */
public record Outline(
        String text, String opening, List<Reference> references, Set<String> anchors, List<Notice> notices) {
    /** How a text uses an address. {@code MEDIA} is a file that a player loads, or an image in a {@code srcset}. */
    public enum Use {
        LINK,
        IMAGE,
        MEDIA
    }

    /** An address within the site, as written, and the line, from 1, that it is on. */
    public record Reference(Use use, String address, int line) {}

    /**
     * A message about something that is not shown as it was written.
     *
     * @param frameHost if not empty, the notice does not apply when the owner allows frames from this host
     */
    public record Notice(List<Integer> lines, String message, String frameHost) {}
}
