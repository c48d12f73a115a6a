package org.devlog.siteimport.generator.jekyll;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.format.text.Markers;
import org.devlog.siteimport.syntax.markdown.Markup;

/**
 * Makes a block of HTML end where Kramdown ends it, at its closing tag. CommonMark ends the block at a blank line, and
 * reads any indented lines after that as code.
 */
final class KramdownHtml {
    /** Elements that hold Markdown are read this deep inside one another. */
    private static final int MAX_NESTING = 50;

    // The tag that starts a block, with the element's name as a group: <div class="wide">
    private static final Pattern BLOCK_START = Pattern.compile(
            "(?im)^ {0,3}<(div|figure|table|section|aside|ul|ol|dl|blockquote|p|center|video|picture|details|h[1-6]|iframe|header|footer|nav|article|address|form|object|audio)\\b(?:[^>\\n]++|\\n(?! {0,3}<))*+>");

    // A tag that says its element holds Markdown: <div markdown="1" id="a">
    // Groups 1 and 4 are the tag before and after that attribute. Group 2 is the element's name.
    private static final Pattern TAG_WITH_MARKDOWN = Pattern.compile(
            "(?i)(<(\\w++)(?=[^<>]*+>)[^<>]*?)(?<!\\s)\\s++markdown=[\"']?(1|block|span)[\"']?([^<>]*+>)");

    // A sign that blank lines matter in a block: markdown=, or code that has been set aside.
    private static final Pattern MARKDOWN_OR_CODE = Pattern.compile("(?i)markdown=|" + Markers.SET_ASIDE_START);

    // The end of a line and all the blank lines after it: "\n\n  \n"
    private static final Pattern BLANK_LINES = Pattern.compile("\\n(?:[ \\t]*+\\n)++");

    // The end of a line, when the next line starts with text, or with an element that may hold blank lines: "\n<pre"
    private static final Pattern TEXT_ON_NEXT_LINE =
            Pattern.compile("(?<! ) *+\\n(?: {0,3}+[^\\s<]|<(?:pre|script|style))");

    // The spaces in "    <li>".
    private static final Pattern INDENT_BEFORE_TAG = Pattern.compile("(?m)^[ \\t]++(?=<)");

    private KramdownHtml() {}

    /** Removes the blank lines inside each block, unless it holds Markdown or code, and adds one after the block. */
    static String rewriteBlocks(String text, boolean allHoldMarkdown) {
        StringBuilder result = new StringBuilder();
        int copiedUpTo = 0;
        int searchFrom = 0;
        ElementEnds ends = new ElementEnds(text);
        Matcher start = BLOCK_START.matcher(text);
        while (start.find(searchFrom)) {
            int end = ends.of(start.group(1), start.end());
            if (end < 0) {
                searchFrom = start.end();
                continue;
            }
            result.append(text, copiedUpTo, start.start());
            result.append(rewriteBlock(text.substring(start.start(), end), allHoldMarkdown));
            if (TEXT_ON_NEXT_LINE.matcher(text).region(end, text.length()).lookingAt()) {
                result.append('\n');
            }
            copiedUpTo = end;
            searchFrom = end;
        }
        return result.append(text, copiedUpTo, text.length()).toString();
    }

    private static String rewriteBlock(String block, boolean allHoldMarkdown) {
        if (allHoldMarkdown || MARKDOWN_OR_CODE.matcher(block).find()) {
            return separateMarkdown(block, 0);
        }
        // In preformatted text a blank line must still show, so it is written as an entity.
        String blankLine = block.contains("<pre") ? "&#10;" : "";
        return BLANK_LINES
                .matcher(block)
                .replaceAll(blank ->
                        "\n" + blankLine.repeat((int) blank.group().lines().count() - 1));
    }

    /** CommonMark reads Markdown inside HTML only if blank lines separate it from the tags. */
    private static String separateMarkdown(String block, int depth) {
        StringBuilder result = new StringBuilder();
        int copiedUpTo = 0;
        ElementEnds ends = new ElementEnds(block);
        Matcher tag = TAG_WITH_MARKDOWN.matcher(block);
        while (depth < MAX_NESTING && tag.find(copiedUpTo)) {
            int end = ends.of(tag.group(2), tag.end());
            if (end < 0) {
                break;
            }
            int closingTag = block.lastIndexOf('<', end - 1);
            String inside = separateMarkdown(Markup.dedented(block.substring(tag.end(), closingTag)), depth + 1);
            result.append(block, copiedUpTo, tag.start()).append(tag.group(1)).append(tag.group(4));
            result.append("\n\n").append(inside).append("\n\n");
            copiedUpTo = closingTag;
        }
        String rest = block.substring(copiedUpTo);
        return result
                + (rest.contains("<pre")
                        ? rest
                        : INDENT_BEFORE_TAG.matcher(rest).replaceAll(""));
    }
}
