package org.devlog.application.markdown;

import java.util.List;
import java.util.Set;

/**
 * A post as safe HTML.
 *
 * @param anchors every id that a link can point at
 * @param languages those that its code blocks name; the empty string stands for a block that names none
 */
public record RenderedHtml(String html, List<Section> sections, Set<String> anchors, Set<String> languages) {

    /** A heading, for the table of contents. */
    public record Section(int level, String id, String text) {}
}
