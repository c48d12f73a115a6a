package org.devlog.siteimport.syntax.markdown;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.devlog.format.markdown.syntax.HtmlTag;
import org.devlog.format.markdown.syntax.Nodes;
import org.devlog.format.markdown.syntax.SourceTree;
import org.devlog.format.text.TextEdits;

/** Finds the addresses of a text's links and images in its syntax tree, and replaces them where they were typed. */
public final class Addresses {
    /** Matches {@code href="/about"} in a tag. Group 1 is the attribute's name, and group 2 is the address. */
    private static final Pattern ATTRIBUTE =
            Pattern.compile("(?i)\\s(src|href|poster|srcset|data)=[\"']([^\"'<>,\\n]++)[\"']");

    /** Matches the address at the start of {@code /about "Title"} or {@code <a b>}. It is group 1 or group 2. */
    private static final Pattern DESTINATION = Pattern.compile("[ \\t]*+(?:\\n[ \\t>]*+)?(?:<([^<>\\n]*+)>|(\\S++))");

    /** An address as it was typed, without angle brackets or quotes. */
    public record Address(String typed, boolean isImage) {}

    private final String markdown;
    private final Function<Address, String> change;
    private final TextEdits edits;

    private Addresses(String markdown, Function<Address, String> change) {
        this.markdown = markdown;
        this.change = change;
        edits = new TextEdits(markdown);
    }

    /** {@code change} returns the address to write. It must encode any space or parenthesis that it adds. */
    public static String rewrite(String markdown, Function<Address, String> change) {
        Addresses addresses = new Addresses(markdown, change);
        Node document = SourceTree.parse(markdown);
        Nodes.walk(document, addresses::rewriteIn);
        RawHtml.tagsIn(markdown, document).stream()
                .filter(tag -> tag.kind() == HtmlTag.Kind.OPENING)
                .forEach(addresses::rewriteIn);
        return addresses.edits.result();
    }

    private void rewriteIn(Node node) {
        if (!SourceTree.hasPosition(node)) {
            return;
        }
        int end = SourceTree.end(node);
        if (node instanceof LinkReferenceDefinition) {
            rewriteDestination(markdown.indexOf("]:", SourceTree.start(node)) + 2, end, false);
        } else if ((node instanceof Link || node instanceof Image) && markdown.charAt(end - 1) == ')') {
            rewriteDestination(markdown.indexOf("](", endOfText(node)) + 2, end - 1, node instanceof Image);
        }
    }

    private static int endOfText(Node link) {
        for (Node child = link.getLastChild(); child != null; child = child.getPrevious()) {
            if (SourceTree.hasPosition(child)) {
                return SourceTree.end(child);
            }
        }
        return SourceTree.start(link);
    }

    private void rewriteDestination(int from, int to, boolean isImage) {
        Matcher destination = DESTINATION.matcher(markdown);
        if (from < to && destination.region(from, to).lookingAt()) {
            replace(destination, destination.group(1) == null ? 2 : 1, isImage);
        }
    }

    private void rewriteIn(HtmlTag tag) {
        Matcher attribute = ATTRIBUTE.matcher(markdown).region(tag.start(), tag.end());
        while (attribute.find()) {
            replace(attribute, 2, attribute.group(1).equalsIgnoreCase("src"));
        }
    }

    private void replace(Matcher found, int group, boolean isImage) {
        edits.replace(found.start(group), found.end(group), change.apply(new Address(found.group(group), isImage)));
    }
}
