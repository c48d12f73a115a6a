package org.devlog.siteimport.syntax.markdown;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.node.Node;
import org.devlog.format.markdown.syntax.CodeTags;
import org.devlog.format.markdown.syntax.HtmlTag;
import org.devlog.format.markdown.syntax.HtmlTags;
import org.devlog.format.markdown.syntax.Nodes;
import org.devlog.format.markdown.syntax.SourceTree;

/** Reads the HTML nodes of a syntax tree. A tag that is in code, escaped or inside a comment is not a tag. */
public final class RawHtml {
    private RawHtml() {}

    /** Lists the tags in order, with their positions in the Markdown. */
    public static List<HtmlTag> tagsIn(String markdown, Node document) {
        List<HtmlTag> tags = new ArrayList<>();
        Nodes.walk(document, node -> {
            if (Nodes.html(node) != null && SourceTree.hasPosition(node)) {
                int start = SourceTree.start(node);
                for (HtmlTag tag : HtmlTags.in(markdown.substring(start, SourceTree.end(node)))) {
                    tags.add(new HtmlTag(tag.kind(), start + tag.start(), tag.source(), tag.name(), tag.attributes()));
                }
            }
        });
        return tags;
    }

    /** Finds the outermost elements that hold code, such as {@code <pre>x</pre>}. One that is never closed is skipped. */
    static List<Prose.Range> codeIn(String markdown, Node document) {
        List<HtmlTag> tags = tagsIn(markdown, document);
        Map<String, Integer> lastClosing = new HashMap<>();
        tags.stream().filter(RawHtml::closes).forEach(tag -> lastClosing.put(tag.name(), tag.start()));
        List<Prose.Range> ranges = new ArrayList<>();
        HtmlTag open = null;
        for (HtmlTag tag : tags) {
            if (open != null && closes(tag) && tag.name().equals(open.name())) {
                ranges.add(new Prose.Range(open.start(), tag.end()));
                open = null;
            } else if (open == null && opensCode(tag) && lastClosing.getOrDefault(tag.name(), -1) > tag.start()) {
                open = tag;
            }
        }
        return ranges;
    }

    private static boolean closes(HtmlTag tag) {
        return tag.kind() == HtmlTag.Kind.CLOSING;
    }

    private static boolean opensCode(HtmlTag tag) {
        return tag.kind() == HtmlTag.Kind.OPENING && CodeTags.NAMES.contains(tag.name());
    }
}
