package org.devlog.siteimport.site;

import java.util.List;

/**
 * One use of a shortcode, and the Markdown that it became.
 *
 * @param typed its opening tag as the file has it
 * @param inner the text between its tags
 */
public record ShortcodeUse(
        String name, String typed, List<Argument> arguments, String inner, Source source, String markdown) {
    /** The name is empty for an argument that is given by its position. */
    public record Argument(String name, String value) {}

    /** Who decided what the shortcode shows. */
    public enum Source {
        /** The owner gave a replacement in {@code devlog.yml}. */
        OWNER,
        /** The generator or Devlog has this shortcode built in. */
        BUILT_IN,
        /** It is the blog's own shortcode, so its output is a guess. */
        GUESS
    }
}
