package org.devlog.application.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.renderer.html.HtmlRenderer;

/** Renders one parsed document as HTML. */
final class HtmlRendering {
    private final Node document;
    private final int sourceLength;
    private final Headings headings = new Headings();
    private boolean hasRawHtml;

    HtmlRendering(Node document, int sourceLength) {
        this.document = document;
        this.sourceLength = sourceLength;
        List<Heading> found = new ArrayList<>();
        List<BlockQuote> quotes = new ArrayList<>();
        Nodes.walk(document, node -> {
            if (node instanceof Heading heading) {
                found.add(heading);
            } else if (node instanceof BlockQuote quote) {
                quotes.add(quote);
            } else if (Nodes.html(node) != null) {
                hasRawHtml = true;
            }
        });
        found.forEach(headings::add);
        quotes.forEach(Alert::replace);
    }

    /** Without raw HTML every element is the renderer's own, so the allow-list, which doubles the cost, is skipped. */
    RenderedHtml toHtml(LinkTargets targets, boolean anchorLinks) {
        SafeAttributes attributes = new SafeAttributes(targets);
        HtmlRenderer.Builder renderer = HtmlRenderer.builder()
                .nodeRendererFactory(context -> new BlockRenderer(context, headings, anchorLinks))
                .extensions(Dialect.EXTENSIONS);
        if (!hasRawHtml) {
            renderer.attributeProviderFactory(context -> (node, element, map) -> attributes.finish(element, map));
        }
        HtmlOutput output = new HtmlOutput(sourceLength);
        renderer.build().render(document, output);
        String html = hasRawHtml ? sanitised(output.toString(), attributes) : output.toString();
        return new RenderedHtml(html, headings.sections(), attributes.anchors(), attributes.languages());
    }

    private String sanitised(String html, SafeAttributes finisher) {
        HtmlOutput output = new HtmlOutput(sourceLength);
        RawHtml.read(html, new RawHtml.Receiver() {
            @Override
            public void open(String element, Map<String, String> attributes) {
                finisher.finish(element, attributes);
                output.append('<').append(element);
                attributes.forEach((name, value) -> output.append(' ')
                        .append(name)
                        .append("=\"")
                        .escaped(value)
                        .append('"'));
                output.append('>');
            }

            @Override
            public void close(String element) {
                output.append("</").append(element).append('>');
            }

            @Override
            public void text(String text) {
                output.escaped(text);
            }
        });
        return output.toString();
    }
}
