package org.devlog.siteimport.syntax.shortcode;

import org.devlog.siteimport.syntax.liquid.Arguments;

/**
 * One use of a shortcode, a tag or a component.
 *
 * @param inner the text between its tags, with what is nested in it translated; empty when there is none
 * @param typed its opening tag as the file has it
 */
public record Shortcode(String name, Arguments arguments, String inner, String typed) {
    /** Returns what the author typed after its name. */
    public String rest() {
        return typed.substring(typed.indexOf(name) + name.length())
                .replaceFirst("(?s)\\s*-?%}$", "")
                .strip();
    }
}
