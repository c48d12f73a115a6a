package org.devlog.format.markdown;

import java.util.List;
import java.util.Set;

/**
 * What a post's Markdown says and points at.
 *
 * @param text all of its words, code included
 * @param opening the words before its {@code <!--more-->}, or else its first words
 */
public record Outline(
        String text, String opening, List<Reference> references, Set<String> anchors, List<Notice> notices) {
    /** How a text uses an address. {@code MEDIA} is what a player or a picture's alternatives load. */
    public enum Use {
        LINK,
        IMAGE,
        MEDIA
    }

    /** An address within the site, as written, and the line, from 1, that it is on. */
    public record Reference(Use use, String address, int line) {}

    /**
     * Something that does not show as it was written.
     *
     * @param frameHost the host that, once the owner allows it, makes the notice untrue; or empty
     */
    public record Notice(List<Integer> lines, String message, String frameHost) {}
}
