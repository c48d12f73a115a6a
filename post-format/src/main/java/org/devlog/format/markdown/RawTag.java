package org.devlog.format.markdown;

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
import java.util.stream.IntStream;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.devlog.domain.Text;
import org.devlog.format.markdown.syntax.Nodes;

/**
 * One tag in a post's raw HTML, or a whole script, style sheet or drawing.
 *
 * @param start where it lies in its node's source
 * @param name in lower case
 */
record RawTag(Node node, int start, String source, String name, Kind kind, int line) {
    private static final String ATTRIBUTE =
            "([^\\s\"'<>/=]++)(?:\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s\"'<>]++)))?+";
    private static final Pattern ATTRIBUTES = Pattern.compile(ATTRIBUTE);
    private static final Pattern TAG = Pattern.compile(
            "<(/?)([a-zA-Z][\\w:-]*+)(?:\\s*+" + ATTRIBUTE + ")*+\\s*+/?>|<!--|<(?i:\\?xml|!doctype)[^<>]*+>");
    private static final Set<String> WHOLE = Set.of("script", "style", "svg");

    /** A comment stands for all that is not meant to show, such as a doctype. */
    enum Kind {
        OPENING,
        CLOSING,
        WHOLE,
        COMMENT
    }

    /** Finds the tags in a raw HTML node, in order. */
    static List<RawTag> in(Node node) {
        String html = requireNonNull(Nodes.html(node));
        List<RawTag> tags = new ArrayList<>();
        Set<String> neverClosed = new HashSet<>();
        Matcher found = TAG.matcher(html);
        int line = Nodes.line(node);
        int counted = 0;
        for (int from = 0; found.find(from); ) {
            String name = requireNonNullElse(found.group(2), "").toLowerCase(Locale.ROOT);
            int end = neverClosed.contains(name) ? -1 : endOfWhole(html, found, name);
            line += (int) html.substring(counted, found.start())
                    .chars()
                    .filter(c -> c == '\n')
                    .count();
            counted = found.start();
            from = Math.max(end, found.end());
            if (end < 0) {
                neverClosed.add(name);
            }
            if (!name.isEmpty() || end > 0) {
                tags.add(new RawTag(
                        node, found.start(), html.substring(found.start(), from), name, kindOf(found, from), line));
            }
        }
        return tags;
    }

    int end() {
        return start + source.length();
    }

    boolean isInline() {
        return node instanceof HtmlInline;
    }

    boolean isBare() {
        return source.length() == name.length() + 2;
    }

    /** Returns the first few characters that follow it. */
    String textAfter() {
        String html = requireNonNull(Nodes.html(node));
        return isInline()
                ? Text.cut(Nodes.textAfter(node), 10)
                : html.substring(end(), Math.min(html.length(), end() + 10));
    }

    boolean closesItself() {
        return source.endsWith("/>");
    }

    /** Returns an opening tag's attributes, decoded, by their names in lower case. */
    Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        ATTRIBUTES
                .matcher(source)
                .region(1 + name.length(), source.length())
                .results()
                .forEach(attribute -> attributes.putIfAbsent(
                        attribute.group(1).toLowerCase(Locale.ROOT),
                        org.jsoup.parser.Parser.unescapeEntities(
                                IntStream.of(2, 3, 4)
                                        .mapToObj(attribute::group)
                                        .filter(Objects::nonNull)
                                        .findFirst()
                                        .orElse(""),
                                true)));
        return attributes;
    }

    private static Kind kindOf(Matcher found, int end) {
        if (found.group(2) == null) {
            return Kind.COMMENT;
        }
        if (end > found.end()) {
            return Kind.WHOLE;
        }
        return found.group(1).isEmpty() ? Kind.OPENING : Kind.CLOSING;
    }

    /** Returns where a comment or a whole element ends, or -1 if it never does. Any other tag ends with itself. */
    private static int endOfWhole(String html, Matcher opening, String name) {
        if (opening.group().equals("<!--")) {
            int end = html.indexOf("-->", opening.start() + 2);
            return end < 0 ? -1 : end + 3;
        }
        if (!WHOLE.contains(name) || !opening.group(1).isEmpty()) {
            return opening.end();
        }
        Matcher next = Pattern.compile(
                        name.equals("svg") ? "</svg\\s*+>|<svg\\b" : "</" + name + "\\s*+>", Pattern.CASE_INSENSITIVE)
                .matcher(html)
                .region(opening.end(), html.length());
        for (int depth = 1; next.find(); ) {
            depth += next.group().startsWith("</") ? -1 : 1;
            if (depth == 0) {
                return next.end();
            }
        }
        return -1;
    }
}
