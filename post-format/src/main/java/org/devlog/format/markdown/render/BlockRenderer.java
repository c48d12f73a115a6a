package org.devlog.format.markdown.render;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlWriter;
import org.devlog.format.markdown.syntax.Alert;
import org.devlog.format.markdown.syntax.DefinitionList;
import org.devlog.format.markdown.syntax.Figure;
import org.jspecify.annotations.Nullable;

/** Writes headings with their anchors, callouts, figures and definition lists. */
final class BlockRenderer implements NodeRenderer {
    /** The HTML element for each kind of node that needs no attributes. */
    private static final Map<Class<? extends Node>, String> ELEMENTS = Map.of(
            Figure.class,
            "figure",
            Figure.Caption.class,
            "figcaption",
            DefinitionList.class,
            "dl",
            DefinitionList.Term.class,
            "dt",
            DefinitionList.Definition.class,
            "dd");

    private static final Set<Class<? extends Node>> TYPES = Stream.concat(
                    ELEMENTS.keySet().stream(), Stream.of(Heading.class, Alert.class))
            .collect(Collectors.toSet());

    private final HtmlNodeRendererContext context;
    private final HtmlWriter html;
    private final Headings headings;
    private final String anchorLabel;

    /** Each heading ends with a link to itself that has this label, unless the label is empty. */
    BlockRenderer(HtmlNodeRendererContext context, Headings headings, String anchorLabel) {
        this.context = context;
        this.html = context.getWriter();
        this.headings = headings;
        this.anchorLabel = anchorLabel;
    }

    @Override
    public Set<Class<? extends Node>> getNodeTypes() {
        return TYPES;
    }

    @Override
    public void render(Node node) {
        html.line();
        if (node instanceof Alert alert) {
            alert(alert);
        } else if (node instanceof Heading heading) {
            heading(heading);
        } else {
            String element = requireNonNull(ELEMENTS.get(node.getClass()));
            html.tag(element);
            renderFrom(firstContentOf(node));
            html.tag("/" + element);
        }
        html.line();
    }

    /** If a node holds just one paragraph, its content is written without the paragraph's tags. */
    private static @Nullable Node firstContentOf(Node node) {
        if (node.getFirstChild() instanceof Paragraph paragraph && paragraph.getNext() == null) {
            return paragraph.getFirstChild();
        }
        return node.getFirstChild();
    }

    private void alert(Alert alert) {
        String box = alert.folds() ? "details" : "div";
        String title = alert.folds() ? "summary" : "p";
        html.raw("<" + box + " class=\"alert alert-" + alert.kind() + (alert.startsOpen() ? "\" open>" : "\">"));
        html.tag(title, Map.of("class", "alert-title"));
        renderFrom(alert.getFirstChild().getFirstChild());
        html.tag("/" + title);
        renderFrom(alert.getFirstChild().getNext());
        html.tag("/" + box);
    }

    private void heading(Heading heading) {
        String element = "h" + heading.getLevel();
        String id = headings.id(heading);
        html.tag(element, context.extendAttributes(heading, element, Map.of("id", id)));
        headings.claimAutomaticId(heading).ifPresent(automaticId -> {
            html.tag("span", context.extendAttributes(heading, "span", Map.of("id", automaticId)));
            html.tag("/span");
        });
        renderFrom(heading.getFirstChild());
        if (!anchorLabel.isEmpty()) {
            html.tag("a", new TreeMap<>(Map.of("class", "anchor", "href", "#" + id, "aria-label", anchorLabel)));
            html.tag("/a");
        }
        html.tag("/" + element);
    }

    /** Renders a node and those that follow it. */
    private void renderFrom(@Nullable Node first) {
        for (Node node = first; node != null; node = node.getNext()) {
            context.render(node);
        }
    }
}
