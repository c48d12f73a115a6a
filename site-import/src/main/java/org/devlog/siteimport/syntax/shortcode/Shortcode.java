package org.devlog.siteimport.syntax.shortcode;

import java.util.regex.Pattern;
import org.devlog.siteimport.syntax.liquid.Arguments;

/**
 * One use of a shortcode, a tag or a component.
 *
 * @param inner the text between its tags, with what is nested in it translated; empty when there is none
 * @param typed its opening tag as the file has it
 */
public record Shortcode(String name, Arguments arguments, String inner, String typed) {
    /** Matches <code>-%}</code> at the end of a tag. */
    private static final Pattern TAG_END = Pattern.compile("-?%}$");

    /** Returns what the author typed after its name. */
    public String typedArguments() {
        String afterName = typed.substring(typed.indexOf(name) + name.length());
        return TAG_END.matcher(afterName).replaceFirst("").strip();
    }
}
