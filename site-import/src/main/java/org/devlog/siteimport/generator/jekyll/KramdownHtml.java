package org.devlog.siteimport.generator.jekyll;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.format.text.Markers;
import org.devlog.siteimport.syntax.markdown.Markup;

/**
 * Makes a block of HTML end where Kramdown ends it, at its closing tag. CommonMark ends it at a blank line, and takes what
 * is indented after that for code.
 */
final class KramdownHtml {
    private static final Pattern OPENING = Pattern.compile(
            "(?im)^ {0,3}<(div|figure|table|section|aside|ul|ol|dl|blockquote|p|center|video|picture|details)\\b[^>]*>");
    private static final Pattern HOLDS_MARKDOWN =
            Pattern.compile("(?i)(<(\\w+)\\b[^<>]*?)\\s+markdown=[\"']?(1|block|span)[\"']?([^<>]*>)");

    private KramdownHtml() {}

    static String joinBlocks(String text, boolean parsesBlocks) {
        StringBuilder joined = new StringBuilder();
        int done = 0;
        Matcher opening = OPENING.matcher(text);
        for (int from = 0; opening.find(from); ) {
            int end = endOf(text, opening.group(1), opening.end());
            from = Math.max(end, opening.end());
            if (end > 0) {
                String block = text.substring(opening.start(), end);
                boolean holdsMarkdown =
                        parsesBlocks || block.matches("(?is).*(?:markdown=|<pre|" + Markers.SET_ASIDE_START + ").*");
                joined.append(text, done, opening.start())
                        .append(holdsMarkdown ? withMarkdown(block) : block.replaceAll("\\n(?:[ \\t]*+\\n)++", "\n"))
                        .append(
                                text.substring(end, Math.min(text.length(), end + 2))
                                                .matches("\\n[^\\s<]")
                                        ? "\n"
                                        : "");
                done = end;
            }
        }
        return joined.append(text, done, text.length()).toString();
    }

    /** CommonMark reads Markdown within HTML where a blank line parts the two. */
    private static String withMarkdown(String block) {
        Matcher marked = HOLDS_MARKDOWN.matcher(block);
        int end = marked.find() ? endOf(block, marked.group(2), marked.end()) : -1;
        if (end < 0) {
            return block.contains("<pre") ? block : block.replaceAll("(?m)^[ \\t]++(?=<)", "");
        }
        int closing = block.lastIndexOf('<', end - 1);
        return block.substring(0, marked.start()) + marked.group(1) + marked.group(4) + "\n\n"
                + withMarkdown(Markup.dedented(block.substring(marked.end(), closing))) + "\n\n"
                + withMarkdown(block.substring(closing));
    }

    private static int endOf(String text, String element, int from) {
        Matcher tag = Pattern.compile("(?i)<(/?)" + element + "\\b[^<>]*>")
                .matcher(text)
                .region(from, Math.min(text.length(), from + 100_000));
        for (int open = 1; tag.find(); ) {
            open += tag.group(1).isEmpty() ? 1 : -1;
            if (open == 0) {
                return tag.end();
            }
        }
        return -1;
    }
}
