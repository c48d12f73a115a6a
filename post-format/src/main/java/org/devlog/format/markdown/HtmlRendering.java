package org.devlog.format.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.renderer.html.HtmlRenderer;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.image.Attachment;
import org.devlog.domain.post.PostImage;
import org.devlog.format.markdown.syntax.Alert;
import org.devlog.format.markdown.syntax.Dialect;
import org.devlog.format.markdown.syntax.Emoji;
import org.devlog.format.markdown.syntax.Figure;
import org.devlog.format.markdown.syntax.Nodes;

/** Renders one parsed document as HTML. Making it changes the document into what is shown, which is also what is outlined. */
final class HtmlRendering {
    private final Node document;
    private final int sourceLength;
    private final Headings headings = new Headings();
    private final List<Node> raw = new ArrayList<>();
    private final OwnHtml own = new OwnHtml();
    private final SafeAttributes attributes;
    private final Frames frames;
    private final LinkTargets targets;

    HtmlRendering(Node document, int sourceLength, LinkTargets targets, Notices notices) {
        this.document = document;
        this.sourceLength = sourceLength;
        this.targets = targets;
        attributes = new SafeAttributes(targets);
        frames = new Frames(targets, own, notices);
        List<Node> found = new ArrayList<>();
        Nodes.walk(document, node -> {
            if (node instanceof Heading
                    || node instanceof BlockQuote
                    || node instanceof Image
                    || Nodes.html(node) != null) {
                found.add(node);
            }
        });
        found.forEach(this::prepare);
        if (!raw.isEmpty()) {
            new RawTagReview(own, frames, notices).rewrite(raw);
        }
    }

    Node document() {
        return document;
    }

    /** Emoji come after the headings have their ids, which keep the names. */
    HtmlRendering withEmoji() {
        Nodes.walk(document, new Nodes.Visitor() {
            private int insideCode;

            @Override
            public void enter(Node node) {
                if (node instanceof HtmlInline tag) {
                    insideCode = Math.max(
                            0,
                            insideCode
                                    + (tag.getLiteral().startsWith("<code") ? 1 : 0)
                                    - (tag.getLiteral().startsWith("</code") ? 1 : 0));
                } else if (node instanceof Text text
                        && insideCode == 0
                        && !(node.getParent() instanceof Link link
                                && link.getDestination().endsWith(text.getLiteral()))) {
                    text.setLiteral(Emoji.in(text.getLiteral()));
                }
            }
        });
        return this;
    }

    /** Without raw HTML every element is the renderer's own, so the allow-list, which doubles the cost, is skipped. */
    RenderedHtml toHtml(boolean anchorLinks) {
        HtmlRenderer.Builder renderer = HtmlRenderer.builder()
                .nodeRendererFactory(context -> new BlockRenderer(
                        context, headings, anchorLinks ? targets.word("section_link", "Link to this section") : ""))
                .nodeRendererFactory(CodeRenderer::new)
                .attributeProviderFactory(context -> (node, element, map) -> WideTables.mark(node, map))
                .extensions(Dialect.EXTENSIONS);
        if (raw.isEmpty()) {
            renderer.attributeProviderFactory(context -> (node, element, map) -> attributes.finish(element, map));
        }
        HtmlOutput output = new HtmlOutput(sourceLength);
        renderer.build().render(document, output);
        String html = raw.isEmpty() ? output.toString() : sanitised(output.toString());
        return new RenderedHtml(html, headings.sections(), attributes.anchors(), attributes.needs(frames.origins()));
    }

    private void prepare(Node node) {
        if (node instanceof Heading heading) {
            headings.add(heading);
        } else if (node instanceof BlockQuote quote) {
            Alert.replace(quote, targets::word);
        } else if (node instanceof Image image) {
            Figure.replace(image, isFound(image.getDestination()));
            String name = PostImage.referenceOf(image.getDestination());
            if (Attachment.playerOf(name).isPresent()) {
                play(image, Attachment.playerOf(name).orElseThrow());
            } else if (Attachment.isKnownKind(name)
                    && !org.devlog.domain.link.Link.leadsElsewhere(name)
                    && !(image.getParent() instanceof Link)) {
                link(image, PostImage.filenameOf(name));
            }
        } else {
            raw.add(node);
        }
    }

    /** An image that is neither stored nor on another host has nothing to caption, and stays as CommonMark has it. */
    private boolean isFound(String address) {
        return org.devlog.domain.link.Link.leadsElsewhere(address)
                || targets.picture(address).src().contains(SitePath.IMAGES);
    }

    /** A document that is written as an image, as note apps embed one, becomes a link. */
    private static void link(Image image, String filename) {
        Link link = new Link(image.getDestination(), null);
        link.appendChild(new Text(Nodes.text(image).isEmpty() ? filename : Nodes.text(image)));
        link.setSourceSpans(image.getSourceSpans());
        image.insertBefore(link);
        image.unlink();
    }

    /** A video or a sound that is written as an image gets a player. */
    private void play(Image image, String element) {
        HtmlInline player = new HtmlInline();
        String label = Html.escape(Nodes.text(image));
        player.setLiteral("<" + element + " src=\"" + Html.escape(image.getDestination()) + "\""
                + (label.isEmpty() ? "" : " aria-label=\"" + label + "\"") + "></" + element + ">");
        player.setSourceSpans(image.getSourceSpans());
        image.insertBefore(player);
        image.unlink();
        raw.add(player);
    }

    private String sanitised(String html) {
        HtmlOutput output = new HtmlOutput(sourceLength);
        RawHtml.read(html, new RawHtml.Receiver() {
            @Override
            public void open(String element, Map<String, String> given) {
                Optional<String> vetted = own.behind(given);
                if (vetted.isPresent()) {
                    output.append(vetted.get());
                    return;
                }
                attributes.finish(element, given);
                output.append('<').append(element);
                given.forEach((name, value) -> output.append(' ')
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
