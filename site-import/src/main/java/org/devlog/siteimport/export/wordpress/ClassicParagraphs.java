package org.devlog.siteimport.export.wordpress;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Adds the paragraphs and line breaks that WordPress's classic editor does not store. There, a blank line ends a
 * paragraph, and any other line end is a line break.
 */
final class ClassicParagraphs {
    /** Matches the name of a block element, such as "div" or "h2". */
    private static final String BLOCK_NAME = "(?:table|thead|tfoot|tbody|tr|td|th|div|dl|dd|dt|ul|ol|li|pre|form"
            + "|blockquote|address|p|h[1-6]|hr|section|figure|figcaption|details|summary)";

    /** Matches the position before {@code <div>} or {@code <!--more-->}. */
    private static final Pattern BEFORE_BLOCK = Pattern.compile("(?i)(?=<" + BLOCK_NAME + "\\b)|(?=<!--more)");

    /** Matches {@code </div>} and {@code <!--more-->}. */
    private static final Pattern BLOCK_END = Pattern.compile("(?i)</" + BLOCK_NAME + ">|<!--more(?:(?!<!--).)*?-->");

    /** Matches "\n\n" and "\n \n". */
    private static final Pattern BLANK_LINES = Pattern.compile("\\n\\s*\\n");

    /** Captures the newline in "a\nb", but none after {@code <br>}. The inside of a tag, and the space before a closing tag, match with no group. */
    private static final Pattern LINE_END_IN_TEXT =
            Pattern.compile("(?<![^<>])[^<>]*+>|(?<!\\s)\\s++(?=</)|(?<!<br>|<br/>|<br />)(\\n)");

    /** Matches {@code <div>a} and {@code </div>}. */
    private static final Pattern STARTS_WITH_BLOCK_TAG = Pattern.compile("(?is)</?" + BLOCK_NAME + "\\b.*|<!--more.*");

    /** Matches {@code a</div>}. */
    private static final Pattern ENDS_WITH_BLOCK_TAG = Pattern.compile("(?is).*</" + BLOCK_NAME + ">");

    private ClassicParagraphs() {}

    static String addTo(String html) {
        String spaced = BEFORE_BLOCK.matcher(html).replaceAll("\n\n");
        spaced = BLOCK_END.matcher(spaced).replaceAll("$0\n\n");
        return Arrays.stream(BLANK_LINES.split(spaced))
                .map(String::strip)
                .filter(chunk -> !chunk.isEmpty())
                .map(ClassicParagraphs::paragraphOf)
                .collect(Collectors.joining("\n"));
    }

    private static String paragraphOf(String chunk) {
        String html = LINE_END_IN_TEXT.matcher(chunk).replaceAll(found -> found.group(1) == null ? "$0" : "<br>");
        if (STARTS_WITH_BLOCK_TAG.matcher(html).matches()) {
            return html;
        }
        return ENDS_WITH_BLOCK_TAG.matcher(html).matches() ? "<p>" + html : "<p>" + html + "</p>";
    }
}
