package org.devlog.siteimport.syntax.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.Text;
import org.devlog.format.text.LinearPattern;
import org.devlog.format.text.Markers;

/**
 * Puts blocks of Markdown on lines of their own. A shortcode that becomes a code block or a quote does not know where
 * it stands, so {@link Markup#block} only marks its Markdown. This class then adds the blank lines and the indentation
 * that the block needs there, for example in a list item or in a quote.
 */
public final class BlockLayout {
    /** Matches a block that is marked but not placed yet: a start marker, text such as "&gt; Hi", and an end marker. */
    public static final LinearPattern UNPLACED_BLOCK =
            LinearPattern.compile(Markers.BLOCK_START + "[^" + Markers.BLOCK_END + "]*" + Markers.BLOCK_END);

    /** Matches the indentation and the marks of quotes and lists at the start of a line, such as {@code "> 1. "}. */
    private static final Pattern LINE_PREFIX = Pattern.compile("(?:[ \\t>]|[-*+] |\\d{1,9}[.)] )*+");

    /** Matches the first line of a list item or a footnote, such as "- a", "1. a" or "[^note]: a". */
    private static final Pattern ITEM_START = Pattern.compile("[ \\t>]*+(?:[-*+]|\\d{1,9}[.)]|\\[\\^[^]]++]:) .*");

    /** Matches one character of a list marker in a line's prefix, such as "1" or ".". */
    private static final Pattern LIST_MARKER_CHARACTER = Pattern.compile("[^>\\s]");

    /** Matches a line that is empty or has only the marks of quotes, such as {@code "> >"}. */
    private static final Pattern BLANK_LINE = Pattern.compile("[>\\s]*");

    private final StringBuilder output = new StringBuilder();

    /** The end of the output after the last block that went into a table's row or a link, and the start of that line. */
    private int inlineEnd;

    private int inlineStart;

    /** The last answer of {@link #isInList}, so that the blocks of one long item do not each search back to its start. */
    private ListSearch lastSearch = new ListSearch(-1, 0, false);

    private record ListSearch(int lineStart, int indentWidth, boolean inList) {}

    private BlockLayout() {}

    /** Places every marked block of a text, and removes the markers. */
    public static String place(String text) {
        return new BlockLayout().placeAll(text);
    }

    private String placeAll(String text) {
        int position = 0;
        int start = text.indexOf(Markers.BLOCK_START);
        while (start >= 0) {
            int end = text.indexOf(Markers.BLOCK_END, start);
            if (end < 0) {
                break;
            }
            output.append(text, position, start);
            position = end + 1;
            while (position < text.length() && text.charAt(position) == ' ') {
                position++;
            }
            String nextTwoChars = text.substring(position, Math.min(text.length(), position + 2));
            appendBlock(text.substring(start + 1, end), nextTwoChars);
            start = text.indexOf(Markers.BLOCK_START, position);
        }
        return output.append(text, position, text.length()).toString();
    }

    private void appendBlock(String block, String nextTwoChars) {
        int lineStart = output.indexOf("\n", inlineEnd) < 0 ? inlineStart : output.lastIndexOf("\n") + 1;
        if (isInTableOrLink(lineStart)) {
            output.append(Text.oneLine(block));
            inlineStart = lineStart;
            inlineEnd = output.length();
            return;
        }
        String lineSoFar = output.substring(lineStart);
        Matcher prefixMatcher = LINE_PREFIX.matcher(lineSoFar);
        String prefix = prefixMatcher.lookingAt() ? prefixMatcher.group() : "";
        String indent = indentFor(prefix, lineStart);
        String blankLine = indent.stripTrailing() + "\n";
        boolean followsText = lineSoFar.length() > prefix.length();
        if (followsText) {
            output.append('\n').append(blankLine).append(indent);
        } else if (!ITEM_START.matcher(lineSoFar).matches()) {
            output.setLength(lineStart);
            if (!endsWithBlankLine()) {
                output.append(blankLine);
            }
            output.append(indent);
        }
        output.append(block.replace("\n", "\n" + indent)).append(separatorBefore(nextTwoChars, indent));
    }

    private boolean isInTableOrLink(int lineStart) {
        int first = lineStart;
        while (first < output.length() && Character.isWhitespace(output.charAt(first))) {
            first++;
        }
        return first < output.length() && (output.charAt(first) == '|' || output.charAt(output.length() - 1) == '[');
    }

    /** Drops indentation that belongs to no list, because it would turn the block into code. */
    private String indentFor(String prefix, int lineStart) {
        if (prefix.isBlank()) {
            lastSearch = new ListSearch(lineStart, prefix.length(), isInList(lineStart, prefix.length()));
            return lastSearch.inList() ? prefix : "";
        }
        return LIST_MARKER_CHARACTER.matcher(prefix).replaceAll(" ");
    }

    /** Returns what is needed to get a blank line between a block and the text that follows it. */
    private static String separatorBefore(String nextTwoChars, String indent) {
        if (nextTwoChars.isEmpty() || nextTwoChars.equals("\n") || nextTwoChars.equals("\n\n")) {
            return "";
        }
        String blankLine = "\n" + indent.stripTrailing();
        return nextTwoChars.startsWith("\n") ? blankLine : blankLine + "\n" + indent;
    }

    private boolean endsWithBlankLine() {
        if (output.length() < 2) {
            return true;
        }
        String lastLine = output.substring(output.lastIndexOf("\n", output.length() - 2) + 1);
        return BLANK_LINE.matcher(lastLine).matches();
    }

    /** Tells whether the nearest earlier line with less indentation starts a list item. */
    private boolean isInList(int lineStart, int indentWidth) {
        int end = lineStart - 1;
        while (indentWidth > 0 && end > 0) {
            int start = output.lastIndexOf("\n", end - 1) + 1;
            String line = output.substring(start, end);
            if (!line.isBlank() && line.length() - line.stripLeading().length() < indentWidth) {
                return ITEM_START.matcher(line).matches();
            }
            if (start == lastSearch.lineStart() && indentWidth == lastSearch.indentWidth()) {
                return lastSearch.inList();
            }
            end = start - 1;
        }
        return false;
    }
}
