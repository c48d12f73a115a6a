package org.devlog.format.markdown.safehtml;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.devlog.domain.Text;
import org.devlog.format.markdown.syntax.Nodes;
import org.jsoup.parser.Parser;

/**
 * One tag in a post's raw HTML. A comment, or a whole script, style or svg element, also counts as one tag.
 *
 * @param start its position in the source of its node
 * @param name in lower case
 */
record RawTag(Node node, int start, String source, String name, Kind kind, int line) {
    /**
     * Matches {@code open}, {@code a="b"}, {@code a='b'} or {@code a=b}. Group 1 is the name, and one of groups 2 to 4
     * is the value.
     */
    private static final String ATTRIBUTE =
            "([^\\s\"'<>/=]++)(?:\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s\"'<>]++)))?+";

    /** Matches one attribute, as above. */
    private static final Pattern ATTRIBUTES = Pattern.compile(ATTRIBUTE);

    /**
     * Matches {@code <a href="x">}, {@code </a>}, the start of a comment, or a declaration such as
     * {@code <!doctype html>}. Group 1 is the slash of a closing tag, and group 2 is the name.
     */
    private static final Pattern TAG = Pattern.compile(
            "<(/?)([a-zA-Z][\\w:-]*+)(?:\\s*+" + ATTRIBUTE + ")*+\\s*+/?>|<!--|<(?i:\\?xml|!doctype)[^<>]*+>");

    /**
     * For each element that is handled as a whole, matches its closing tag, such as {@code </script>}. An svg element
     * can be nested, so its pattern also matches {@code <svg}.
     */
    private static final Map<String, Pattern> WHOLE_ELEMENT_TAGS = Map.of(
            "script", Pattern.compile("</script\\s*+>", Pattern.CASE_INSENSITIVE),
            "style", Pattern.compile("</style\\s*+>", Pattern.CASE_INSENSITIVE),
            "svg", Pattern.compile("</svg\\s*+>|<svg\\b", Pattern.CASE_INSENSITIVE));

    private static final int NEVER_CLOSED = -1;
    private static final int CHARS_AFTER = 10;

    enum Kind {
        OPENING,
        CLOSING,
        /** A script, style or svg element, with its content and its closing tag. */
        WHOLE_ELEMENT,
        /** A comment, or anything else that is not meant to be shown, such as a doctype. */
        COMMENT
    }

    /** Finds the tags in a raw HTML node, in order. */
    static List<RawTag> findAll(Node node) {
        String html = requireNonNull(Nodes.html(node));
        List<RawTag> tags = new ArrayList<>();
        // A search for an end that is missing is not repeated, because that would take quadratic time.
        Set<String> neverClosed = new HashSet<>();
        Matcher found = TAG.matcher(html);
        int line = Nodes.line(node);
        int linesCountedUpTo = 0;
        int position = 0;
        while (found.find(position)) {
            String name = requireNonNullElse(found.group(2), "").toLowerCase(Locale.ROOT);
            int end = neverClosed.contains(name) ? NEVER_CLOSED : endOfWhole(html, found, name);
            if (end == NEVER_CLOSED) {
                neverClosed.add(name);
            }
            line += countLineEnds(html.substring(linesCountedUpTo, found.start()));
            linesCountedUpTo = found.start();
            position = Math.max(end, found.end());
            boolean isUnclosedComment = name.isEmpty() && end == NEVER_CLOSED;
            if (!isUnclosedComment) {
                String source = html.substring(found.start(), position);
                tags.add(new RawTag(node, found.start(), source, name, kindOf(found, position), line));
            }
        }
        return tags;
    }

    int countLineEnds() {
        return countLineEnds(source);
    }

    private static int countLineEnds(String text) {
        return (int) text.chars().filter(c -> c == '\n').count();
    }

    int end() {
        return start + source.length();
    }

    boolean isInline() {
        return node instanceof HtmlInline;
    }

    /** Tells whether the tag has nothing but its name, as {@code <video>} does. */
    boolean hasOnlyName() {
        return source.length() == name.length() + 2;
    }

    /** Returns the first few characters that follow it. */
    String textAfter() {
        String html = requireNonNull(Nodes.html(node));
        return isInline()
                ? Text.cut(Nodes.textAfter(node), CHARS_AFTER)
                : html.substring(end(), Math.min(html.length(), end() + CHARS_AFTER));
    }

    boolean closesItself() {
        return source.endsWith("/>");
    }

    /** Returns an opening tag's attributes, decoded, by their names in lower case. */
    Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        Matcher attribute = ATTRIBUTES.matcher(source).region(1 + name.length(), source.length());
        while (attribute.find()) {
            String value = Parser.unescapeEntities(valueOf(attribute), true);
            attributes.putIfAbsent(attribute.group(1).toLowerCase(Locale.ROOT), value);
        }
        return attributes;
    }

    private static String valueOf(Matcher attribute) {
        return Stream.of(attribute.group(2), attribute.group(3), attribute.group(4))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    private static Kind kindOf(Matcher found, int end) {
        if (found.group(2) == null) {
            return Kind.COMMENT;
        }
        if (end > found.end()) {
            return Kind.WHOLE_ELEMENT;
        }
        return found.group(1).isEmpty() ? Kind.OPENING : Kind.CLOSING;
    }

    /** Returns where a comment or a whole element ends. For any other tag, returns the end of that tag. */
    private static int endOfWhole(String html, Matcher opening, String name) {
        if (opening.group().equals("<!--")) {
            int end = html.indexOf("-->", opening.start() + 2);
            return end < 0 ? NEVER_CLOSED : end + 3;
        }
        Pattern tagsOfElement = WHOLE_ELEMENT_TAGS.get(name);
        if (tagsOfElement == null || !opening.group(1).isEmpty()) {
            return opening.end();
        }
        Matcher next = tagsOfElement.matcher(html).region(opening.end(), html.length());
        int depth = 1;
        while (next.find()) {
            depth += next.group().startsWith("</") ? -1 : 1;
            if (depth == 0) {
                return next.end();
            }
        }
        return NEVER_CLOSED;
    }
}
