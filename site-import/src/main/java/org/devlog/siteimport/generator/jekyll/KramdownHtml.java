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
    /** How far to look for a closing tag, in characters. */
    private static final int LONGEST_BLOCK = 100_000;

    // The tag that starts a block, with the element's name as a group: <div class="wide">
    private static final Pattern BLOCK_START = Pattern.compile(
            "(?im)^ {0,3}<(div|figure|table|section|aside|ul|ol|dl|blockquote|p|center|video|picture|details)\\b[^>]*>");

    // An opening or closing tag of the element whose name replaces %s: <div id="a"> or </div>
    private static final String TAG_OF_ELEMENT = "(?i)<(/?)%s\\b[^<>]*>";

    // A tag that says its element holds Markdown: <div markdown="1" id="a">
    // Groups 1 and 4 are the tag before and after that attribute. Group 2 is the element's name.
    private static final Pattern TAG_WITH_MARKDOWN =
            Pattern.compile("(?i)(<(\\w+)\\b[^<>]*?)\\s+markdown=[\"']?(1|block|span)[\"']?([^<>]*>)");

    // A sign that blank lines matter in a block: markdown=, <pre, or code that has been set aside.
    private static final Pattern MARKDOWN_OR_CODE = Pattern.compile("(?i)markdown=|<pre|" + Markers.SET_ASIDE_START);

    // The end of a line and all the blank lines after it: "\n\n  \n"
    private static final Pattern BLANK_LINES = Pattern.compile("\\n(?:[ \\t]*+\\n)++");

    // The end of a line, when the next line starts with text and not with a tag: "\nW" in "\nWords"
    private static final Pattern TEXT_ON_NEXT_LINE = Pattern.compile("\\n[^\\s<]");

    // The spaces in "    <li>".
    private static final Pattern INDENT_BEFORE_TAG = Pattern.compile("(?m)^[ \\t]++(?=<)");

    private KramdownHtml() {}

    /** Removes the blank lines inside each block, unless it holds Markdown or code, and adds one after the block. */
    static String rewriteBlocks(String text, boolean allHoldMarkdown) {
        StringBuilder result = new StringBuilder();
        int copiedUpTo = 0;
        int searchFrom = 0;
        Matcher start = BLOCK_START.matcher(text);
        while (start.find(searchFrom)) {
            int end = endOfElement(text, start.group(1), start.end());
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
            return separateMarkdown(block);
        }
        return BLANK_LINES.matcher(block).replaceAll("\n");
    }

    /** CommonMark reads Markdown inside HTML only if blank lines separate it from the tags. */
    private static String separateMarkdown(String block) {
        Matcher tag = TAG_WITH_MARKDOWN.matcher(block);
        int end = tag.find() ? endOfElement(block, tag.group(2), tag.end()) : -1;
        if (end < 0) {
            return block.contains("<pre")
                    ? block
                    : INDENT_BEFORE_TAG.matcher(block).replaceAll("");
        }
        int closingTag = block.lastIndexOf('<', end - 1);
        String before = block.substring(0, tag.start()) + tag.group(1) + tag.group(4);
        String inside = separateMarkdown(Markup.dedented(block.substring(tag.end(), closingTag)));
        String after = separateMarkdown(block.substring(closingTag));
        return before + "\n\n" + inside + "\n\n" + after;
    }

    /** Returns the index after the tag that closes an element which is open at {@code from}, or -1. */
    private static int endOfElement(String text, String element, int from) {
        Matcher tag = Pattern.compile(TAG_OF_ELEMENT.formatted(element))
                .matcher(text)
                .region(from, Math.min(text.length(), from + LONGEST_BLOCK));
        int depth = 1;
        while (tag.find()) {
            boolean opens = tag.group(1).isEmpty();
            depth += opens ? 1 : -1;
            if (depth == 0) {
                return tag.end();
            }
        }
        return -1;
    }
}
