package org.devlog.format.markdown.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.ParseSettings;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.jsoup.parser.TagSet;

/**
 * Lists the tags in a piece of HTML, as jsoup's HTML5 tokenizer reads them. Whatever lies between them is text.
 *
 * <p>jsoup offers its tokenizer only through a tree builder. This class uses the one for XML, which keeps every opening
 * tag in its place and adds none. The closing tags are what lies between the nodes of that tree.
 *
 * <p>A browser loses text after a {@code <} that was not meant to start a tag, as in {@code if a<b then</p>}, or after
 * a comment that never ends. Here such a {@code <} is text, and what follows it is read again.
 */
public final class HtmlTags {
    /** The content of these elements is text, even where it looks like a tag. */
    public static final Set<String> TEXT_ONLY = Set.of("script", "style", "textarea", "title", "xmp");

    /** Matches the name of an element, such as {@code h2}, {@code my-map} or {@code o:p}, but not {@code https:}. */
    private static final Pattern NAME = Pattern.compile("[a-z][\\w:-]*+(?<!:)");

    /** No character is read more often than about this, so the time stays linear. */
    private static final int MAX_READINGS = 6;

    private final String html;
    private final List<HtmlTag> tags;

    /** The position of {@link #html} in the whole piece. */
    private final int offset;

    private final int reading;
    private int readUpTo;

    private HtmlTags(String html, int offset, int reading, List<HtmlTag> tags) {
        this.html = html;
        this.offset = offset;
        this.reading = reading;
        this.tags = tags;
    }

    public static List<HtmlTag> in(String html) {
        List<HtmlTag> tags = new ArrayList<>();
        new HtmlTags(html, 0, 1, tags).read();
        return tags;
    }

    private void read() {
        if (html.indexOf('<') < 0) {
            return;
        }
        Parser parser = Parser.xmlParser()
                .settings(ParseSettings.htmlDefault)
                .tagSet(new TagSet().onNewTag(this::markIfTextOnly))
                .setTrackPosition(true)
                .setMaxDepth(1);
        for (Node node : parser.parseInput(html, "").childNodes()) {
            node.forEachNode(this::add);
        }
        addClosingTagsUpTo(html.length());
    }

    private void markIfTextOnly(Tag tag) {
        if (TEXT_ONLY.contains(tag.normalName())
                && html.toLowerCase(Locale.ROOT).contains("</" + tag.normalName())) {
            tag.set(Tag.Data);
        }
    }

    private void add(Node node) {
        int start = Math.max(readUpTo, node.sourceRange().startPos());
        int end = Math.min(html.length(), node.sourceRange().endPos());
        if (end <= start) {
            return;
        }
        addClosingTagsUpTo(start);
        readUpTo = end;
        if (node instanceof Element element) {
            addOpeningTag(element, start, end);
        } else if (node instanceof DataNode && end == html.length()) {
            // The element never ends, so what seemed to be its content is HTML.
            readAgain(start, end);
        } else if (!isText(node)) {
            addComment(start, end);
        }
    }

    private static boolean isText(Node node) {
        return node instanceof DataNode || (node instanceof TextNode && !(node instanceof CDataNode));
    }

    private void addOpeningTag(Element element, int start, int end) {
        Map<String, String> attributes = new LinkedHashMap<>();
        element.attributes().forEach(attribute -> attributes.putIfAbsent(attribute.getKey(), attribute.getValue()));
        boolean holdsAnotherTag = attributes.keySet().stream().anyMatch(name -> name.contains("<"));
        if (holdsAnotherTag || !NAME.matcher(element.normalName()).matches()) {
            readAgain(start + 1, end);
        } else {
            addTag(HtmlTag.Kind.OPENING, start, end, element.normalName(), attributes);
        }
    }

    /** A browser also hides {@code <?php … ?>} and CDATA. Those hold what the author wrote, so they stay text. */
    private void addComment(int start, int end) {
        String source = html.substring(start, end);
        boolean isComment =
                source.startsWith("<!--") ? source.endsWith("-->") || source.endsWith("--!>") : isDeclaration(source);
        if (isComment) {
            addTag(HtmlTag.Kind.COMMENT, start, end, "", Map.of());
        } else {
            readAgain(start + 1, end);
        }
    }

    private static boolean isDeclaration(String source) {
        boolean startsAsOne =
                source.startsWith("<?xml") || (source.startsWith("<!") && !source.startsWith("<![CDATA["));
        return startsAsOne && source.endsWith(">") && source.lastIndexOf('<') == 0;
    }

    /** The tree has no node for a closing tag, nor for a last tag that never ends. */
    private void addClosingTagsUpTo(int limit) {
        while (readUpTo < limit) {
            int start = readUpTo;
            int end = html.indexOf('>', start) + 1;
            if (!html.startsWith("</", start) || end == 0 || end > limit) {
                readUpTo = limit;
                readAgain(start + 1, limit);
            } else {
                readUpTo = end;
                addClosingTag(start, end);
            }
        }
    }

    private void addClosingTag(int start, int end) {
        int nameEnd = start + 2;
        while (" \t\n\f/>".indexOf(html.charAt(nameEnd)) < 0) {
            nameEnd++;
        }
        String name = html.substring(start + 2, nameEnd).toLowerCase(Locale.ROOT);
        if (NAME.matcher(name).matches() && html.lastIndexOf('<', end - 1) == start) {
            addTag(HtmlTag.Kind.CLOSING, start, end, name, Map.of());
        } else {
            readAgain(start + 1, end);
        }
    }

    private void addTag(HtmlTag.Kind kind, int start, int end, String name, Map<String, String> attributes) {
        tags.add(new HtmlTag(kind, offset + start, html.substring(start, end), name, attributes));
    }

    /** After many false starts in a row, only the last {@code <} can still start a tag, such as {@code </pre>}. */
    private void readAgain(int start, int end) {
        String part = html.substring(start, end);
        int skipped = reading < MAX_READINGS ? 0 : Math.max(0, part.lastIndexOf('<'));
        if (reading <= MAX_READINGS) {
            new HtmlTags(part.substring(skipped), offset + start + skipped, reading + 1, tags).read();
        }
    }
}
