package org.devlog.application.markdown;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlWriter;

/** Writes headings, with their anchors, and alerts. */
final class BlockRenderer implements NodeRenderer {
    private final HtmlNodeRendererContext context;
    private final HtmlWriter html;
    private final Headings headings;
    private final boolean anchorLinks;

    BlockRenderer(HtmlNodeRendererContext context, Headings headings, boolean anchorLinks) {
        this.context = context;
        this.html = context.getWriter();
        this.headings = headings;
        this.anchorLinks = anchorLinks;
    }

    @Override
    public Set<Class<? extends Node>> getNodeTypes() {
        return Set.of(Heading.class, Alert.class);
    }

    @Override
    public void render(Node node) {
        html.line();
        if (node instanceof Alert alert) {
            html.tag("div", Map.of("class", "alert alert-" + alert.kind()));
            html.raw("<p class=\"alert-title\">" + alert.title() + "</p>");
            children(node);
            html.tag("/div");
        } else if (node instanceof Heading heading) {
            heading(heading);
        }
        html.line();
    }

    private void heading(Heading heading) {
        String element = "h" + heading.getLevel();
        String id = headings.id(heading);
        html.tag(element, context.extendAttributes(heading, element, Map.of("id", id)));
        children(heading);
        if (anchorLinks) {
            html.tag(
                    "a",
                    new TreeMap<>(Map.of("class", "anchor", "href", "#" + id, "aria-label", "Link to this section")));
            html.tag("/a");
        }
        html.tag("/" + element);
    }

    private void children(Node parent) {
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            context.render(child);
        }
    }
}
