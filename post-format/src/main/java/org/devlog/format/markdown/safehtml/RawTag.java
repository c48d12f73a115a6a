package org.devlog.format.markdown.safehtml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.devlog.format.markdown.syntax.HtmlTag;
import org.devlog.format.markdown.syntax.HtmlTags;
import org.devlog.format.markdown.syntax.Nodes;
import org.jspecify.annotations.Nullable;

/**
 * A tag in a post's raw HTML, and its place in the post. A drawing, or an element that holds only text, such as a
 * script, counts as one tag with all its content.
 *
 * @param closing the closing tag of such a whole element
 */
record RawTag(Node node, HtmlTag html, @Nullable HtmlTag closing, int line) {
    private static final int CHARS_AROUND = 10;

    /** Finds the tags in a raw HTML node, in order. */
    static List<RawTag> findAll(Node node) {
        String source = requireNonNull(Nodes.html(node));
        List<HtmlTag> tags = HtmlTags.in(source);
        Map<Integer, HtmlTag> wholeElements = closingTagsByStart(tags);
        List<RawTag> found = new ArrayList<>();
        int line = Nodes.line(node);
        int linesCountedUpTo = 0;
        int position = 0;
        for (HtmlTag tag : tags) {
            if (tag.start() >= position) {
                line += countLineEnds(source.substring(linesCountedUpTo, tag.start()));
                linesCountedUpTo = tag.start();
                RawTag raw = new RawTag(node, tag, wholeElements.get(tag.start()), line);
                found.add(raw);
                position = raw.end();
            }
        }
        return found;
    }

    /** Finds the closing tag of each whole element, by the position at which the element starts. */
    private static Map<Integer, HtmlTag> closingTagsByStart(List<HtmlTag> tags) {
        Map<Integer, HtmlTag> closingTags = new HashMap<>();
        Deque<HtmlTag> drawings = new ArrayDeque<>();
        HtmlTag previous = null;
        for (HtmlTag tag : tags) {
            if (tag.opens("svg") && !tag.closesItself()) {
                drawings.push(tag);
            } else if (tag.closes("svg") && !drawings.isEmpty()) {
                closingTags.put(drawings.pop().start(), tag);
            } else if (previous != null && endsTextOnlyElement(previous, tag)) {
                closingTags.put(previous.start(), tag);
            }
            previous = tag;
        }
        return closingTags;
    }

    private static boolean endsTextOnlyElement(HtmlTag previous, HtmlTag tag) {
        return HtmlTags.TEXT_ONLY.contains(tag.name()) && previous.opens(tag.name()) && tag.closes(tag.name());
    }

    String name() {
        return html.name();
    }

    boolean isWholeElement() {
        return closing != null;
    }

    boolean isInline() {
        return node instanceof HtmlInline;
    }

    int end() {
        return closing == null ? html.end() : closing.end();
    }

    String source() {
        return nodeSource().substring(html.start(), end());
    }

    /** Returns what stands between the tags of a whole element. */
    String content() {
        return nodeSource().substring(html.end(), requireNonNull(closing).start());
    }

    int countLineEnds() {
        return countLineEnds(source());
    }

    private static int countLineEnds(String text) {
        return (int) text.chars().filter(c -> c == '\n').count();
    }

    /** Returns the last few characters before it. */
    String textBefore() {
        String text = isInline() ? Nodes.textBefore(node) : nodeSource();
        int end = isInline() ? text.length() : html.start();
        return text.substring(Math.max(0, end - CHARS_AROUND), end);
    }

    /** Returns the first few characters that follow it. */
    String textAfter() {
        String text = isInline() ? Nodes.textAfter(node) : nodeSource();
        int start = isInline() ? 0 : end();
        return text.substring(start, Math.min(text.length(), start + CHARS_AROUND));
    }

    private String nodeSource() {
        return requireNonNull(Nodes.html(node));
    }
}
