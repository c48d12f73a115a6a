package org.devlog.format.markdown.safehtml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.devlog.domain.Text;
import org.devlog.format.markdown.syntax.HtmlTag;
import org.devlog.format.markdown.syntax.Nodes;
import org.devlog.format.markdown.syntax.PlainTextFormulas;
import org.devlog.format.text.Html;

/**
 * Prepares each raw tag for the HTML parser. A tag that the text only mentions is shown as typed. A frame or a drawing
 * is made safe. Whatever has to be removed gets a notice with its line. The parser never sees an element whose content
 * it would hide or read as something other than HTML.
 */
final class RawTagReview {
    /** Matches {@code <!-- more -->} or {@code <!--truncate-->}. */
    private static final Pattern TEASER_END =
            Pattern.compile("<!--\\s*+(?:more|truncate)\\s*+-->", Pattern.CASE_INSENSITIVE);

    private static final Set<String> FRAMES = Set.of("iframe", "embed", "object");
    private static final Set<String> PLAYERS = Set.of("video", "audio");

    /** The text in these elements has no formulas. */
    private static final Set<String> CODE = Set.of("pre", "code", "kbd", "samp", "tt");

    /**
     * These elements would change how the parser reads the rest of the post, so their tags are removed first. Any other
     * element that is not allowed is removed from the tree, because its tags can end a paragraph or a list.
     */
    private static final Set<String> HIDDEN_FROM_PARSER =
            Set.of(("script style textarea title xmp plaintext iframe noembed noframes noscript template select"
                            + " svg math image html head body frameset")
                    .split(" "));

    /** Removing these attributes needs no notice: Devlog sets them itself, or they do not change what a reader sees. */
    private static final Set<String> REMOVED_SILENTLY =
            Set.of("loading", "decoding", "rel", "disabled", "preload", "sizes");

    private static final String CONTENT_KEPT = ", and its content was kept";

    private final TrustedHtml trusted;
    private final Frames frames;
    private final Notices notices;
    private final List<Node> nodes;
    private final List<List<RawTag>> tagsByNode;
    private final Mentions mentions;
    private int openCodeElements;

    /** Takes a document's raw HTML nodes, in order. */
    RawTagReview(List<Node> rawNodes, TrustedHtml trusted, Frames frames, Notices notices) {
        this.trusted = trusted;
        this.frames = frames;
        this.notices = notices;
        nodes = RawNodeJoiner.joinAll(rawNodes);
        tagsByNode = nodes.stream().map(RawTag::findAll).toList();
        mentions = new Mentions(tagsByNode.stream().flatMap(List::stream).toList());
    }

    void rewriteNodes() {
        // The review of a tag looks at the nodes around it, so no node is replaced until all are reviewed.
        List<String> results = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            results.add(rewritten(nodes.get(i), tagsByNode.get(i)));
        }
        for (int i = 0; i < nodes.size(); i++) {
            replace(nodes.get(i), results.get(i));
        }
    }

    private String rewritten(Node node, List<RawTag> tags) {
        String html = requireNonNull(Nodes.html(node));
        StringBuilder result = new StringBuilder();
        int copiedUpTo = 0;
        for (RawTag tag : tags) {
            result.append(betweenTags(html.substring(copiedUpTo, tag.html().start())))
                    .append(review(tag));
            trackCode(tag);
            copiedUpTo = tag.end();
        }
        return result.append(betweenTags(html.substring(copiedUpTo))).toString();
    }

    private String betweenTags(String html) {
        return openCodeElements > 0 ? asText(html) : PlainTextFormulas.markInHtml(asText(html));
    }

    private void trackCode(RawTag tag) {
        if (CODE.contains(tag.name()) && mentions.hasPartner(tag)) {
            openCodeElements += tag.html().kind() == HtmlTag.Kind.OPENING ? 1 : -1;
        }
    }

    /** A tag that is shown as typed inside a paragraph becomes text of that paragraph, so the excerpt has it too. */
    private static void replace(Node node, String html) {
        boolean isOnlyText = html.startsWith("&lt;") && !html.contains("<");
        if (!isOnlyText) {
            Nodes.setHtml(node, html);
        } else if (node instanceof HtmlInline inline) {
            node.insertBefore(new org.commonmark.node.Text(inline.getLiteral()));
            node.unlink();
        } else {
            Nodes.setHtml(node, "<p>" + html + "</p>");
        }
    }

    /** Returns the HTML that takes the place of a tag. */
    private String review(RawTag tag) {
        if (tag.isWholeElement()) {
            return reviewWholeElement(tag);
        }
        return switch (tag.html().kind()) {
            case COMMENT -> reviewComment(tag);
            case CLOSING -> mentions.isMention(tag) ? asTyped(tag) : forParser(tag, "</" + tag.name());
            case OPENING -> AllowList.allows(tag.name()) ? reviewAllowed(tag) : reviewNotAllowed(tag);
        };
    }

    private String reviewWholeElement(RawTag tag) {
        if (tag.name().equals("svg")) {
            return trusted.placeholderFor(InlineSvg.toSafeHtml(tag, notices)) + lineEnds(tag);
        }
        if (Mentions.SCRIPT_AND_STYLE.contains(tag.name())) {
            reportLeftOut(tag, " with its content");
            return lineEnds(tag);
        }
        reportLeftOut(tag, CONTENT_KEPT);
        return asText(tag.content());
    }

    private static String reviewComment(RawTag tag) {
        if (tag.isInline() && !tag.source().startsWith("<!--")) {
            return asTyped(tag);
        }
        return (TEASER_END.matcher(tag.source()).matches() ? Sanitizer.TEASER_END : "") + lineEnds(tag);
    }

    private String reviewAllowed(RawTag tag) {
        if (mentions.isMention(tag)) {
            return asTyped(tag);
        }
        HtmlTag html = tag.html();
        Map<String, String> kept =
                AllowList.keptAttributes(tag.name(), html.attributes().entrySet());
        if (tag.name().equals("input") && !AllowList.keeps(tag.name(), kept)) {
            reportLeftOut(tag, "");
            return lineEnds(tag);
        }
        reportRemovedAttributes(tag, kept.keySet());
        // A browser would keep such an element open, and a player would hide the rest of the post.
        boolean endsHere = !Mentions.VOID.contains(tag.name())
                && !mentions.hasPartner(tag)
                && (html.closesItself() || PLAYERS.contains(tag.name()));
        String opening = BrowserTree.openingTag(tag.name(), kept);
        return forParser(tag, opening.substring(0, opening.length() - 1)) + (endsHere ? "</" + tag.name() + ">" : "");
    }

    private void reportRemovedAttributes(RawTag tag, Set<String> kept) {
        for (String name : tag.html().attributes().keySet()) {
            if (notices.areWanted() && !kept.contains(name) && !REMOVED_SILENTLY.contains(name)) {
                notices.add(
                        tag.line(),
                        "The attribute " + Text.shorten(name, 40) + " of <" + tag.name() + "> was left out.");
            }
        }
    }

    private String reviewNotAllowed(RawTag tag) {
        Optional<String> frame = FRAMES.contains(tag.name()) ? frames.replace(tag) : Optional.empty();
        if (frame.isPresent()) {
            return frame.get() + lineEnds(tag);
        }
        boolean isScriptOrStyle = Mentions.SCRIPT_AND_STYLE.contains(tag.name());
        if (!mentions.isMention(tag)) {
            reportLeftOut(tag, mentions.hasPartner(tag) && !isScriptOrStyle ? CONTENT_KEPT : "");
            return tag.html().closesItself() ? lineEnds(tag) : forParser(tag, "<" + tag.name());
        }
        if (isScriptOrStyle || tag.name().equals("iframe")) {
            notices.add(
                    tag.line(), "<" + tag.name() + "> is shown as typed. If that is meant, put it between backticks.");
        }
        return asTyped(tag);
    }

    private void reportLeftOut(RawTag tag, String detail) {
        notices.add(tag.line(), "<" + Text.shorten(tag.name(), 40) + "> was left out" + detail + ".");
    }

    /** Ends a tag that is written anew. It gets as many lines as it had, so that later tags keep their line numbers. */
    private static String forParser(RawTag tag, String unfinishedTag) {
        if (HIDDEN_FROM_PARSER.contains(tag.name())) {
            return lineEnds(tag);
        }
        return unfinishedTag.replace("\n", "&#10;") + lineEnds(tag) + ">";
    }

    private static String asTyped(RawTag tag) {
        return Html.escape(tag.source());
    }

    /** An ampersand is not escaped, so character references keep their meaning. */
    private static String asText(String html) {
        return html.replace("<", "&lt;");
    }

    /** A tag that is replaced leaves its line ends behind, so that the rest of its block keeps its line numbers. */
    private static String lineEnds(RawTag tag) {
        return tag.isInline() ? "" : "\n".repeat(tag.countLineEnds());
    }
}
