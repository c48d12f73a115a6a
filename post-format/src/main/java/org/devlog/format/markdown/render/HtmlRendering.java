package org.devlog.format.markdown.render;

import static org.devlog.domain.link.Link.leadsElsewhere;

import java.util.ArrayList;
import java.util.List;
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
import org.devlog.format.markdown.model.LinkTargets;
import org.devlog.format.markdown.model.RenderedHtml;
import org.devlog.format.markdown.safehtml.HtmlOutput;
import org.devlog.format.markdown.safehtml.Notices;
import org.devlog.format.markdown.safehtml.Sanitizer;
import org.devlog.format.markdown.syntax.Alert;
import org.devlog.format.markdown.syntax.Figure;
import org.devlog.format.markdown.syntax.Formula;
import org.devlog.format.markdown.syntax.MarkdownParser;
import org.devlog.format.markdown.syntax.Nodes;
import org.devlog.format.text.Html;

/**
 * Renders one parsed document as HTML. {@link #prepare} first changes the document into what a reader will see: it
 * makes callouts, figures and players, and reviews the raw HTML. An outline is also made from that changed document.
 */
public final class HtmlRendering {
    private final Node document;
    private final LinkTargets targets;
    private final Sanitizer sanitizer;
    private final Headings headings = new Headings();
    private final List<Node> rawNodes = new ArrayList<>();

    private HtmlRendering(Node document, LinkTargets targets, Notices notices) {
        this.document = document;
        this.targets = targets;
        sanitizer = new Sanitizer(targets, notices);
    }

    /** Changes the document in place, and returns the rendering that can then write it. */
    public static HtmlRendering prepare(Node document, LinkTargets targets, Notices notices) {
        HtmlRendering rendering = new HtmlRendering(document, targets, notices);
        nodesToPrepare(document).forEach(rendering::prepareNode);
        if (!rendering.rawNodes.isEmpty()) {
            rendering.sanitizer.reviewRawTags(rendering.rawNodes);
        }
        return rendering;
    }

    /** Turns emoji names into emoji. The headings already have their ids by now, so an id keeps the emoji's name. */
    public HtmlRendering withEmoji() {
        Nodes.walk(document, new EmojiReplacer());
        return this;
    }

    /**
     * Writes the HTML. The allow-list doubles the cost, so it is skipped when the post has no raw HTML: then the
     * renderer itself has made every element.
     *
     * @param sourceLength the length of the Markdown, from which the size of the buffer is estimated
     * @param anchorLinks whether each heading ends with a link to itself
     */
    public RenderedHtml toHtml(int sourceLength, boolean anchorLinks) {
        String anchorLabel = anchorLinks ? targets.word("section_link", "Link to this section") : "";
        HtmlRenderer.Builder renderer = HtmlRenderer.builder()
                .nodeRendererFactory(context -> new BlockRenderer(context, headings, anchorLabel))
                .nodeRendererFactory(CodeRenderer::new)
                .attributeProviderFactory(context -> (node, element, attributes) -> WideTables.mark(node, attributes))
                .extensions(MarkdownParser.EXTENSIONS);
        if (rawNodes.isEmpty()) {
            renderer.attributeProviderFactory(
                    context -> (node, element, attributes) -> sanitizer.finishAttributes(element, attributes));
        }
        HtmlOutput output = new HtmlOutput(sourceLength);
        renderer.build().render(document, output);
        if (!rawNodes.isEmpty()) {
            String unsafe = output.toString();
            output = new HtmlOutput(sourceLength);
            sanitizer.sanitize(unsafe, output);
        }
        return new RenderedHtml(output.toString(), headings.sections(), sanitizer.anchors(), sanitizer.needs());
    }

    /** The nodes are listed first, because the tree must not change during a walk. */
    private static List<Node> nodesToPrepare(Node document) {
        List<Node> nodes = new ArrayList<>();
        Nodes.walk(document, node -> {
            if (node instanceof Heading
                    || node instanceof BlockQuote
                    || node instanceof Image
                    || Nodes.html(node) != null) {
                nodes.add(node);
            }
        });
        return nodes;
    }

    private void prepareNode(Node node) {
        if (node instanceof Heading heading) {
            headings.add(heading);
        } else if (node instanceof BlockQuote quote) {
            Alert.replaceIfAlert(quote, targets::word);
        } else if (node instanceof Image image) {
            prepareImage(image);
        } else {
            rawNodes.add(node);
        }
    }

    private void prepareImage(Image image) {
        keepFormulasAsText(image);
        Figure.replaceIfCaptioned(image, isFound(image.getDestination()));
        String reference = PostImage.referenceOf(image.getDestination());
        Optional<String> player = Attachment.playerOf(reference);
        if (player.isPresent()) {
            replaceWithPlayer(image, player.get());
        } else if (Attachment.isKnownKind(reference)
                && !leadsElsewhere(reference)
                && !(image.getParent() instanceof Link)) {
            replaceWithLink(image, PostImage.filenameOf(reference));
        }
    }

    /** Alternative text is an attribute, so it can hold only the source of a formula. */
    private static void keepFormulasAsText(Image image) {
        List<Formula> formulas = new ArrayList<>();
        Nodes.walk(image, node -> {
            if (node instanceof Formula formula) {
                formulas.add(formula);
            }
        });
        formulas.forEach(Formula::replaceWithText);
    }

    /**
     * Tells whether an image is stored or is on another host. The title of any other image stays a title, as in
     * CommonMark, because there is no picture to put a caption under.
     */
    private boolean isFound(String address) {
        return leadsElsewhere(address) || targets.picture(address).src().contains(SitePath.IMAGES);
    }

    /** Note-taking apps embed a document, such as a PDF, with the syntax of an image. It becomes a link. */
    private static void replaceWithLink(Image image, String filename) {
        Link link = new Link(image.getDestination(), null);
        link.appendChild(new Text(Nodes.text(image).isEmpty() ? filename : Nodes.text(image)));
        link.setSourceSpans(image.getSourceSpans());
        image.insertBefore(link);
        image.unlink();
    }

    /** A video or a sound that is written as an image gets a player. */
    private void replaceWithPlayer(Image image, String element) {
        HtmlInline player = new HtmlInline();
        String label = Html.escape(Nodes.text(image));
        String labelAttribute = label.isEmpty() ? "" : " aria-label=\"" + label + "\"";
        player.setLiteral("<" + element + " src=\"" + Html.escape(image.getDestination()) + "\"" + labelAttribute
                + "></" + element + ">");
        player.setSourceSpans(image.getSourceSpans());
        image.insertBefore(player);
        image.unlink();
        rawNodes.add(player);
    }
}
