package org.devlog.format.markdown.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The worst that parsing a text could cost, estimated without parsing it.
 *
 * @param markupCharacters the number of characters that can each become one or two nodes, of about 100 bytes each. Four
 *     MiB of real posts have about 250,000
 * @param sourceSpans the number of source positions that the parser would keep: one for each line of each open block
 */
public record ParseCost(long markupCharacters, long sourceSpans) {
    /** The most markup that a post may have. */
    public static final int MAX_MARKUP_CHARACTERS = 400_000;

    private static final String MARKUP = "\n*_[]<>`~|@&!$\\";

    /** Matches other markup: the {@code ://} or {@code www.} of a bare address, or a lone carriage return. */
    private static final Pattern OTHER_MARKUP = Pattern.compile("://|www\\.|\\r(?!\\n)");

    /** Matches the indentation and the markers of lists and quotations that start a line, such as {@code > 1. - }. */
    private static final Pattern LINE_PREFIX = Pattern.compile("^[-+*>:\\d.) \\t]*+", Pattern.MULTILINE);

    /** Matches one marker that opens a list item, a definition or a quotation, such as {@code - } or {@code >}. */
    private static final Pattern CONTAINER_MARKER = Pattern.compile("[-+*:.)][ \\t]|>");

    public static boolean hasTooMuchMarkup(String markdown) {
        // No character counts as more than three markup characters, so a shorter text is always within the limit.
        return markdown.length() > MAX_MARKUP_CHARACTERS / 3 && of(markdown).markupCharacters() > MAX_MARKUP_CHARACTERS;
    }

    static ParseCost of(String markdown) {
        long markup = markdown.chars().filter(c -> MARKUP.indexOf(c) >= 0).count()
                + OTHER_MARKUP.matcher(markdown).results().count();
        long lines = 0;
        long maxDepth = 0;
        Matcher prefixes = LINE_PREFIX.matcher(markdown);
        while (prefixes.find()) {
            lines++;
            String prefix = prefixes.group();
            long containers = prefix.isEmpty()
                    ? 0
                    : CONTAINER_MARKER.matcher(prefix).results().count();
            if (containers > 0) {
                markup += 2 * containers;
                maxDepth = Math.max(maxDepth, prefix.replace("\t", "    ").length());
            }
        }
        return new ParseCost(markup, lines * (1 + maxDepth));
    }
}
