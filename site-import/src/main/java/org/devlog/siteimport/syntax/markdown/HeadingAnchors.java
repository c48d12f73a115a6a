package org.devlog.siteimport.syntax.markdown;

import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.format.markdown.Markdown;

/** Gives each heading the id that its generator gave it, where that is not the one that Devlog would. */
public final class HeadingAnchors {
    private static final Pattern HEADING = Pattern.compile("(?m)^( {0,3}#{1,6} +)(.+?)(?: +#+)? *$");
    private static final Pattern ATTRIBUTES = Pattern.compile("\\s*\\{:?\\s*(?:[#.][^{}]*|\\w+=[^{}]*)}$");
    private static final Pattern OWN_ID = Pattern.compile("[{:\\s](?:#|id=\")([\\p{L}\\p{N}_.:-]+)");
    private static final int LONGEST = 1_000;

    private HeadingAnchors() {}

    public static void rewrite(Prose prose, UnaryOperator<String> anchorOf) {
        prose.replace(
                HEADING,
                heading -> heading.group().length() > LONGEST ? heading.group() : anchored(prose, heading, anchorOf));
    }

    private static String anchored(Prose prose, MatchResult heading, UnaryOperator<String> anchorOf) {
        Matcher attributes = ATTRIBUTES.matcher(heading.group(2));
        if (attributes.find()) {
            Matcher own = OWN_ID.matcher(attributes.group());
            return heading.group(1) + attributes.replaceFirst("") + (own.find() ? " {#" + own.group(1) + "}" : "");
        }
        String words =
                Markdown.plainText("# " + prose.restored(heading.group(2).replaceAll("\\[([^]]*)]\\[[^]]*]", "$1")));
        String id = anchorOf.apply(words);
        // A first-level heading may be the title, which is told by its very words.
        return id.equals(Markdown.anchorOf(words))
                        || !id.matches("[\\p{L}\\p{N}_.:-]+")
                        || heading.group(1).strip().equals("#")
                ? heading.group()
                : heading.group(1) + heading.group(2) + " {#" + id + "}";
    }
}
