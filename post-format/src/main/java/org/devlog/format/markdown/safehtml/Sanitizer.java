package org.devlog.format.markdown.safehtml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.commonmark.node.Node;
import org.devlog.format.markdown.model.LinkTargets;
import org.devlog.format.markdown.model.RenderedHtml;

/**
 * Makes the HTML of one post safe. Raw HTML goes through three steps:
 *
 * <ol>
 *   <li>Before rendering, {@link RawTagReview} decides what the author meant by each tag.
 *   <li>After rendering, the whole post is parsed as a {@link BrowserTree}. Only what the {@link AllowList} permits is
 *       written again.
 *   <li>{@link SafeAttributes} checks and resolves every address.
 * </ol>
 *
 * <p>A post without raw HTML needs only the last step.
 */
public final class Sanitizer {
    /** The comment that ends a teaser. It is the only comment that is left after {@link #reviewRawTags}. */
    public static final String TEASER_END = "<!--more-->";

    private final TrustedHtml trusted = new TrustedHtml();
    private final SafeAttributes safeAttributes;
    private final Frames frames;
    private final Notices notices;

    public Sanitizer(LinkTargets targets, Notices notices) {
        this.notices = notices;
        safeAttributes = new SafeAttributes(targets);
        frames = new Frames(targets, trusted, notices);
    }

    /** The first step. It rewrites the raw HTML nodes of a document, which must be given in order. */
    public void reviewRawTags(List<Node> rawNodes) {
        new RawTagReview(rawNodes, trusted, frames, notices).rewriteNodes();
    }

    /** The second and the third step, for the rendered HTML of a whole post. */
    public void sanitize(String html, HtmlOutput output) {
        BrowserTree.of(html).writeAllowed(output, this::finishedOpeningTag);
    }

    /** The third step alone, for an element that the renderer itself made. It changes the map. */
    public void finishAttributes(String element, Map<String, String> attributes) {
        safeAttributes.finish(element, attributes);
    }

    /** Returns the ids that links can point at. They are complete only after the third step. */
    public Set<String> anchors() {
        return safeAttributes.anchors();
    }

    /** Returns what a page needs to show the HTML. That is complete only after the third step. */
    public RenderedHtml.Needs needs() {
        return safeAttributes.needs(frames.origins());
    }

    private String finishedOpeningTag(String element, Map<String, String> attributes) {
        Optional<String> trustedHtml = trusted.resolve(attributes);
        if (trustedHtml.isPresent()) {
            return trustedHtml.get();
        }
        finishAttributes(element, attributes);
        return BrowserTree.openingTag(element, attributes);
    }
}
