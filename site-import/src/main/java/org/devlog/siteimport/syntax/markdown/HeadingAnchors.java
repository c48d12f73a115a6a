package org.devlog.siteimport.syntax.markdown;

import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.text.LinearPattern;

/** Gives each heading the id that its generator gave it, if Devlog would give it a different id. */
public final class HeadingAnchors {
    /** Matches "## Setup ##". Group 1 is "## ", and group 2 is "Setup". */
    private static final Pattern HEADING = Pattern.compile("(?m)^( {0,3}#{1,6} ++)(.+?)(?<! )(?: ++#++)? *+$");

    /** Matches {@code {#setup}}, {@code {: .wide}} or {@code {id="setup"}} at the end of a heading. */
    private static final Pattern ATTRIBUTES = Pattern.compile("(?<!\\s)\\s*+\\{:?\\s*+(?:[#.]|\\w++=)[^{}]*+}$");

    /** Captures "setup" in {@code {#setup}} and in {@code {id="setup"}}. */
    private static final Pattern ID_ATTRIBUTE = Pattern.compile("[{:\\s](?:#|id=\")([\\p{L}\\p{N}_.:-]+)");

    private static final int MAX_HEADING_CHARS = 1_000;

    /** Captures "text" in "[text][label]". */
    private static final LinearPattern REFERENCE_LINK = LinearPattern.compile("\\[([^]]*)]\\[[^]]*]");

    /** Matches "step-1.2" and "über". */
    private static final Pattern VALID_ID = Pattern.compile("[\\p{L}\\p{N}_.:-]+");

    private HeadingAnchors() {}

    public static void rewrite(Prose prose, UnaryOperator<String> anchorOf) {
        prose.replace(
                HEADING,
                heading -> heading.group().length() > MAX_HEADING_CHARS
                        ? heading.group()
                        : anchored(prose, heading, anchorOf));
    }

    /** Tells whether our Markdown can give a heading this id, as {@code {#id}}. */
    public static boolean isValidId(String id) {
        return VALID_ID.matcher(id).matches();
    }

    private static String anchored(Prose prose, MatchResult heading, UnaryOperator<String> anchorOf) {
        String marks = heading.group(1);
        String text = heading.group(2);
        Matcher attributes = ATTRIBUTES.matcher(text);
        if (attributes.find()) {
            Matcher ownId = ID_ATTRIBUTE.matcher(attributes.group());
            return marks + attributes.replaceFirst("") + (ownId.find() ? " {#" + ownId.group(1) + "}" : "");
        }
        String plainText = Markdown.plainText(
                "# " + prose.restored(REFERENCE_LINK.matcher(text).replaceAll("$1")));
        String id = anchorOf.apply(plainText);
        // The server recognises a first-level heading that repeats the title by its exact text, so add nothing to it.
        boolean mayBeTitle = marks.strip().equals("#");
        if (mayBeTitle || id.equals(Markdown.anchorOf(plainText)) || !isValidId(id)) {
            return heading.group();
        }
        return marks + text + " {#" + id + "}";
    }
}
