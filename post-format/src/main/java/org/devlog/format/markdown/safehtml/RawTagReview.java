package org.devlog.format.markdown.safehtml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.devlog.domain.Text;
import org.devlog.format.markdown.syntax.Nodes;
import org.devlog.format.text.Html;

/**
 * Decides what the author meant by each raw tag, before the allow-list sees it. A tag that the text only mentions is
 * shown as typed. A frame or a drawing is made safe. Whatever has to be removed gets a notice with its line. As a
 * result, the allow-list never sees an element whose content it would drop.
 */
final class RawTagReview {

    /** Matches {@code <!-- more -->} or {@code <!--truncate-->}. */
    private static final Pattern TEASER_END =
            Pattern.compile("<!--\\s*+(?:more|truncate)\\s*+-->", Pattern.CASE_INSENSITIVE);

    /** Matches a closing script or style tag, such as {@code </script>}. */
    private static final Pattern CLOSING_CODE_TAG = Pattern.compile("(?i)^</(?:script|style).*");

    /** Matches a text that starts with a space and a letter, as after the tag in "the {@code <video>} element". */
    private static final Pattern STARTS_WITH_WORD = Pattern.compile("(?s) \\p{L}.*");

    /** These elements often stand before a word when they are meant as HTML. */
    private static final Set<String> BREAKS = Set.of("br", "hr", "wbr", "col");

    /** These elements have no closing tag. */
    private static final Set<String> VOID = Set.of("br", "hr", "img", "input", "source", "track", "col", "wbr");

    private static final Set<String> END_IS_OPTIONAL =
            Set.of("p", "li", "dt", "dd", "td", "th", "tr", "tbody", "thead", "tfoot", "rp", "rt");
    private static final Set<String> FRAMES = Set.of("iframe", "embed", "object");
    private static final Set<String> PLAYERS = Set.of("video", "audio");
    private static final Set<String> SCRIPT_AND_STYLE = Set.of("script", "style");

    /** Removing these attributes needs no notice: Devlog sets them itself, or they do not change what a reader sees. */
    private static final Set<String> REMOVED_SILENTLY =
            Set.of("loading", "decoding", "rel", "disabled", "preload", "sizes");

    private final TrustedHtml trusted;
    private final Frames frames;
    private final Notices notices;

    /** The closing tag for each opening tag, and the opening tag for each closing tag. */
    private final IdentityHashMap<RawTag, RawTag> partners = new IdentityHashMap<>();

    RawTagReview(TrustedHtml trusted, Frames frames, Notices notices) {
        this.trusted = trusted;
        this.frames = frames;
        this.notices = notices;
    }

    /** Rewrites a document's raw HTML nodes, which are given in order. */
    void rewrite(List<Node> nodes) {
        List<Node> joined = SvgTagJoiner.joinAll(nodes);
        List<List<RawTag>> tagsByNode = joined.stream().map(RawTag::findAll).toList();
        Map<String, Deque<RawTag>> openByName = new HashMap<>();
        for (List<RawTag> tags : tagsByNode) {
            tags.forEach(tag -> pair(tag, openByName.computeIfAbsent(tag.name(), name -> new ArrayDeque<>())));
        }
        // The review of a tag looks at the nodes around it, so no node is replaced until all are reviewed.
        List<String> results = new ArrayList<>();
        for (int i = 0; i < joined.size(); i++) {
            results.add(rewritten(joined.get(i), tagsByNode.get(i)));
        }
        for (int i = 0; i < joined.size(); i++) {
            replace(joined.get(i), results.get(i));
        }
    }

    private void pair(RawTag tag, Deque<RawTag> open) {
        if (tag.kind() == RawTag.Kind.OPENING && !tag.closesItself()) {
            open.push(tag);
        } else if (tag.kind() == RawTag.Kind.CLOSING && !open.isEmpty()) {
            partners.put(tag, open.peek());
            partners.put(open.pop(), tag);
        }
    }

    private String rewritten(Node node, List<RawTag> tags) {
        String html = requireNonNull(Nodes.html(node));
        StringBuilder result = new StringBuilder();
        int copiedUpTo = 0;
        for (RawTag tag : tags) {
            result.append(html.substring(copiedUpTo, tag.start()).replace("<", "&lt;"))
                    .append(review(tag));
            copiedUpTo = tag.end();
        }
        return result.append(html.substring(copiedUpTo).replace("<", "&lt;")).toString();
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
        return switch (tag.kind()) {
            case COMMENT -> reviewComment(tag);
            case WHOLE_ELEMENT -> reviewWholeElement(tag);
            case CLOSING -> reviewClosing(tag);
            case OPENING -> AllowList.allows(tag.name()) ? reviewAllowed(tag) : reviewNotAllowed(tag);
        };
    }

    private String reviewWholeElement(RawTag tag) {
        if (tag.name().equals("svg")) {
            return trusted.placeholderFor(InlineSvg.toSafeHtml(tag, notices)) + lineEnds(tag);
        }
        return leaveOut(tag, " with its content");
    }

    private static String reviewComment(RawTag tag) {
        if (tag.isInline() && !tag.source().startsWith("<!--")) {
            return asTyped(tag);
        }
        return (TEASER_END.matcher(tag.source()).matches() ? Sanitizer.TEASER_END : "") + lineEnds(tag);
    }

    private String reviewClosing(RawTag tag) {
        RawTag opening = partners.get(tag);
        if (opening == null) {
            boolean isMention = tag.isInline() && !VOID.contains(tag.name()) && !AllowList.allows(tag.name());
            return isMention
                    ? asTyped(tag)
                    : CLOSING_CODE_TAG.matcher(tag.source()).replaceAll("");
        }
        if (AllowList.allows(tag.name())) {
            return tag.source();
        }
        return isMentionOfOtherTag(opening) ? asTyped(tag) : "";
    }

    private String reviewAllowed(RawTag tag) {
        boolean unclosed = !VOID.contains(tag.name()) && !partners.containsKey(tag);
        if (isMentionOfAllowedTag(tag, unclosed)) {
            return asTyped(tag);
        }
        if (notices.areWanted()) {
            reportRemovedAttributes(tag);
        }
        boolean needsClosingTag = unclosed && (tag.closesItself() || PLAYERS.contains(tag.name()));
        return needsClosingTag ? tag.source() + "</" + tag.name() + ">" : tag.source();
    }

    private void reportRemovedAttributes(RawTag tag) {
        Set<String> kept = AllowList.keptAttributes(tag.name(), tag.source());
        for (String name : tag.attributes().keySet()) {
            if (!kept.contains(name) && !REMOVED_SILENTLY.contains(name)) {
                notices.add(
                        tag.line(),
                        "The attribute " + Text.shorten(name, 40) + " of <" + tag.name() + "> was left out.");
            }
        }
    }

    /** A tag with no attributes and no closing tag is a word of the sentence, as in "the {@code <video>} element". */
    private static boolean isMentionOfAllowedTag(RawTag tag, boolean unclosed) {
        if (!tag.hasOnlyName() || !(unclosed || VOID.contains(tag.name()))) {
            return false;
        }
        if (BREAKS.contains(tag.name())) {
            return isBeforeTheWordTag(tag);
        }
        return isBeforeWord(tag) || (tag.isInline() && !END_IS_OPTIONAL.contains(tag.name()));
    }

    private static boolean isBeforeWord(RawTag tag) {
        return STARTS_WITH_WORD.matcher(tag.textAfter()).matches();
    }

    private static boolean isBeforeTheWordTag(RawTag tag) {
        return tag.textAfter().startsWith(" tag") || tag.textAfter().startsWith(" element");
    }

    private String reviewNotAllowed(RawTag tag) {
        Optional<String> frame = FRAMES.contains(tag.name()) ? frames.replace(tag) : Optional.empty();
        if (frame.isPresent()) {
            return frame.get() + lineEnds(tag);
        }
        if (isMeantAsHtml(tag) && !isMentionOfOtherTag(tag)) {
            return leaveOut(tag, keepsContent(tag) ? ", and its content was kept" : "");
        }
        if (SCRIPT_AND_STYLE.contains(tag.name()) || tag.name().equals("iframe")) {
            notices.add(
                    tag.line(), "<" + tag.name() + "> is shown as typed. If that is meant, put it between backticks.");
        }
        return asTyped(tag);
    }

    private boolean keepsContent(RawTag tag) {
        return partners.containsKey(tag) && !SCRIPT_AND_STYLE.contains(tag.name());
    }

    private boolean isMeantAsHtml(RawTag tag) {
        return partners.containsKey(tag) || (!tag.isInline() && tag.source().contains("="));
    }

    /**
     * Tells whether a sentence only mentions a tag that is not allowed. That is so when there are words between a
     * script's or a style's separate tags, or when a word follows a tag without attributes in a paragraph.
     */
    private boolean isMentionOfOtherTag(RawTag opening) {
        if (SCRIPT_AND_STYLE.contains(opening.name())) {
            RawTag closing = partners.get(opening);
            return closing == null || !closing.node().equals(opening.node().getNext());
        }
        return opening.isInline() && opening.hasOnlyName() && isBeforeWord(opening);
    }

    private String leaveOut(RawTag tag, String detail) {
        notices.add(tag.line(), "<" + Text.shorten(tag.name(), 40) + "> was left out" + detail + ".");
        return lineEnds(tag);
    }

    private static String asTyped(RawTag tag) {
        return Html.escape(tag.source());
    }

    /** A tag that is replaced leaves its line ends behind, so that the rest of its block keeps its line numbers. */
    private static String lineEnds(RawTag tag) {
        return tag.isInline() ? "" : "\n".repeat(tag.countLineEnds());
    }
}
