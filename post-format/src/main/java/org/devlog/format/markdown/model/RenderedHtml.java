package org.devlog.format.markdown.model;

import java.util.List;
import java.util.Set;

/**
 * A post as safe HTML.
 *
 * @param anchors every id that a link can point at
 */
public record RenderedHtml(String html, List<Section> sections, Set<String> anchors, Needs needs) {
    /** A heading, for the table of contents. Its HTML has only the words and the formulas of the heading. */
    public record Section(int level, String id, String html) {}

    /**
     * What a page has to load, or to allow, to show this HTML properly.
     *
     * @param languages the languages of its code blocks. The empty string means that there is a code block of any kind
     * @param chemistry whether a formula needs the script for chemistry
     * @param interactive whether it has footnotes, video placeholders or pictures with media queries, which need a script
     * @param frameOrigins the origins of its frames, and of the frames that its video placeholders load
     */
    public record Needs(
            Set<String> languages,
            boolean math,
            boolean chemistry,
            boolean diagrams,
            boolean interactive,
            Set<String> frameOrigins) {
        public static final Needs NOTHING = new Needs(Set.of(), false, false, false, false, Set.of());

        /** Returns these needs, and also those of formulas. */
        public Needs withMath(boolean withChemistry) {
            return new Needs(languages, true, chemistry || withChemistry, diagrams, interactive, frameOrigins);
        }
    }
}
