package org.devlog.format.markdown;

import java.util.List;
import java.util.Set;

/**
 * A post as safe HTML.
 *
 * @param anchors every id that a link can point at
 */
public record RenderedHtml(String html, List<Section> sections, Set<String> anchors, Needs needs) {
    /** A heading, for the table of contents. */
    public record Section(int level, String id, String text) {}

    /**
     * What a page has to load, or to allow, to show this HTML at its best.
     *
     * @param languages those that its code blocks name; the empty string stands for a block that names none
     * @param reacts whether it has footnotes, placeholders or pictures that answer to the reader
     * @param frameOrigins the origins of its frames, and of those that its placeholders load
     */
    public record Needs(
            Set<String> languages, boolean math, boolean diagrams, boolean reacts, Set<String> frameOrigins) {
        public static final Needs NOTHING = new Needs(Set.of(), false, false, false, Set.of());
    }
}
