package org.devlog.format.markdown.safehtml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.devlog.domain.Failure;
import org.devlog.format.text.Html;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jsoup.select.NodeVisitor;

/** The tree that a browser builds from a post's HTML. It can write the part of itself that the allow-list permits. */
final class BrowserTree {
    /** An element that would lie deeper becomes a sibling, as in a browser. Markdown alone never nests this deep. */
    private static final int MAX_DEPTH = 320;

    private static final int MAX_ELEMENTS = 500_000;

    /** A browser adds elements of its own. For example, it opens an unclosed {@code <b>} again in each paragraph. */
    private static final int SPARE_ELEMENTS = 10_000;

    private final List<Node> nodes;

    /** Whether the HTML had no mistake, and no element that the allow-list removes. */
    private final boolean wasClean;

    private BrowserTree(List<Node> nodes, boolean wasClean) {
        this.nodes = nodes;
        this.wasClean = wasClean;
    }

    /**
     * Parses HTML. Repairing or removing an element can leave a nesting that HTML cannot express, such as a list item
     * directly in another. The reader's browser would repair that, and could close an element of the page while doing
     * so. Such a tree is therefore written and parsed once more.
     *
     * @throws Failure when the tree would be too large
     */
    static BrowserTree of(String html) {
        BrowserTree tree = parse(html);
        if (tree.wasClean) {
            return tree;
        }
        HtmlOutput allowed = new HtmlOutput(html.length());
        tree.writeAllowed(allowed, BrowserTree::openingTag);
        return parse(allowed.toString());
    }

    static String openingTag(String element, Map<String, String> attributes) {
        StringBuilder tag = new StringBuilder("<").append(element);
        attributes.forEach((name, value) -> tag.append(' ')
                .append(name)
                .append("=\"")
                .append(Html.escape(value))
                .append('"'));
        return tag.append('>').toString();
    }

    /** The parser is run step by step, so that it can be stopped before the tree fills the heap. */
    private static BrowserTree parse(String html) {
        long limit = Math.min(
                MAX_ELEMENTS,
                SPARE_ELEMENTS + 2 * html.chars().filter(c -> c == '<').count());
        Parser parser = Parser.htmlParser().setMaxDepth(MAX_DEPTH).setTrackErrors(1);
        try (StreamParser steps = new StreamParser(parser).parseFragment(html, new Element("div"), "")) {
            Iterator<Element> elements = steps.iterator();
            for (long count = 0; elements.hasNext(); count++) {
                elements.next();
                if (count > limit) {
                    throw new Failure.Invalid(
                            "content",
                            "has more than the limit of " + limit + " HTML elements. Look for a tag that is never"
                                    + " closed, because a browser repeats it in each later paragraph");
                }
            }
            List<Node> nodes = steps.completeFragment();
            return new BrowserTree(
                    nodes,
                    parser.getErrors().isEmpty() && nodes.stream().allMatch(BrowserTree::hasOnlyAllowedElements));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean hasOnlyAllowedElements(Node root) {
        return root.nodeStream(Element.class).allMatch(element -> AllowList.allows(element.normalName()));
    }

    /**
     * Writes the allowed elements and all the text. Nothing is copied from the source: every tag is written anew, and
     * all text is escaped.
     *
     * @param openingTag gives the HTML that opens an element, from its name and its allowed attributes
     */
    void writeAllowed(HtmlOutput output, BiFunction<String, Map<String, String>, String> openingTag) {
        Writer writer = new Writer(output, openingTag);
        nodes.forEach(writer::traverse);
    }

    private static final class Writer implements NodeVisitor {
        private final HtmlOutput output;
        private final BiFunction<String, Map<String, String>, String> openingTag;

        /** What to write at the end of each open element. */
        private final Deque<String> endings = new ArrayDeque<>();

        Writer(HtmlOutput output, BiFunction<String, Map<String, String>, String> openingTag) {
            this.output = output;
            this.openingTag = openingTag;
        }

        @Override
        public void head(Node node, int depth) {
            if (node instanceof Element element) {
                open(element);
            } else if (node instanceof TextNode text) {
                // A browser drops a line end directly after <pre>, so one that belongs to the text needs another.
                if (text.parentNameIs("pre")
                        && text.siblingIndex() == 0
                        && text.getWholeText().startsWith("\n")) {
                    output.append('\n');
                }
                output.appendEscaped(text.getWholeText());
            }
        }

        @Override
        public void tail(Node node, int depth) {
            if (node instanceof Element) {
                output.append(endings.pop());
            }
        }

        private void open(Element element) {
            String name = element.normalName();
            Map<String, String> attributes =
                    AllowList.keptAttributes(name, element.attributesSize() == 0 ? List.of() : element.attributes());
            if (element.tag().namespace().equals(Parser.NamespaceHtml) && AllowList.keeps(name, attributes)) {
                output.append(openingTag.apply(name, attributes));
                endings.push(element.tag().isEmpty() ? "" : "</" + name + ">");
            } else {
                // The words of two removed blocks must not run together.
                String separator = element.isBlock() ? "\n" : "";
                output.append(separator);
                endings.push(separator);
            }
        }
    }
}
