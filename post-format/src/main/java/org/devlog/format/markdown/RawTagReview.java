package org.devlog.format.markdown;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.devlog.domain.Text;
import org.devlog.format.markdown.syntax.Nodes;

/**
 * Decides, before the allow-list sees it, what each raw tag in a post is meant as. A tag that is being talked about
 * shows as typed, a frame or a drawing is made safe, and whatever has to go is noted with its line. So the allow-list
 * never meets an element whose content it would drop.
 */
final class RawTagReview {
    /** This ends a teaser, and is the only comment that is left afterwards. */
    static final String MORE = "<!--more-->";

    private static final Pattern TEASER_END =
            Pattern.compile("<!--\\s*+(?:more|truncate)\\s*+-->", Pattern.CASE_INSENSITIVE);
    private static final Set<String> VOID = Set.of("br", "hr", "img", "input", "source", "track", "col", "wbr");
    private static final Set<String> END_IS_OPTIONAL =
            Set.of("p", "li", "dt", "dd", "td", "th", "tr", "tbody", "thead", "tfoot", "rp", "rt");
    private static final Set<String> FRAMES = Set.of("iframe", "embed", "object");
    private static final Set<String> PLAYERS = Set.of("video", "audio");
    private static final Set<String> CODE = Set.of("script", "style");

    /** Devlog sets these itself, or they make no difference to what a reader sees. */
    private static final Set<String> UNMISSED = Set.of("loading", "decoding", "rel", "disabled", "preload", "sizes");

    private final OwnHtml own;
    private final Frames frames;
    private final Notices notices;
    private final IdentityHashMap<RawTag, RawTag> partners = new IdentityHashMap<>();

    RawTagReview(OwnHtml own, Frames frames, Notices notices) {
        this.own = own;
        this.frames = frames;
        this.notices = notices;
    }

    /** Rewrites a document's raw HTML nodes, which are given in order. */
    void rewrite(List<Node> nodes) {
        List<Node> whole = InlineDrawings.joined(nodes);
        List<List<RawTag>> tags = whole.stream().map(RawTag::in).toList();
        Map<String, Deque<RawTag>> open = new HashMap<>();
        tags.stream()
                .flatMap(List::stream)
                .forEach(tag -> pair(tag, open.computeIfAbsent(tag.name(), name -> new ArrayDeque<>())));
        List<String> rewritten = IntStream.range(0, whole.size())
                .mapToObj(i -> rewritten(whole.get(i), tags.get(i)))
                .toList();
        IntStream.range(0, whole.size()).forEach(i -> replace(whole.get(i), rewritten.get(i)));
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
        int copied = 0;
        for (RawTag tag : tags) {
            result.append(html.substring(copied, tag.start()).replace("<", "&lt;"))
                    .append(reviewed(tag));
            copied = tag.end();
        }
        return result.append(html.substring(copied).replace("<", "&lt;")).toString();
    }

    /** What shows as typed within a paragraph becomes its text, and so counts for the excerpt too. */
    private static void replace(Node node, String html) {
        if (node instanceof HtmlInline inline && html.startsWith("&lt;") && !html.contains("<")) {
            org.commonmark.node.Text typed = new org.commonmark.node.Text(inline.getLiteral());
            node.insertBefore(typed);
            node.unlink();
        } else {
            Nodes.setHtml(node, html.startsWith("&lt;") && !html.contains("<") ? "<p>" + html + "</p>" : html);
        }
    }

    private String reviewed(RawTag tag) {
        return switch (tag.kind()) {
            case COMMENT -> comment(tag);
            case WHOLE ->
                (tag.name().equals("svg")
                                ? own.standIn(InlineSvg.safe(tag, notices))
                                : leftOut(tag, " with its content"))
                        + lineEnds(tag);
            case CLOSING -> closing(tag);
            case OPENING -> RawHtml.allows(tag.name()) ? allowed(tag) : foreign(tag);
        };
    }

    private static String comment(RawTag tag) {
        if (tag.isInline() && !tag.source().startsWith("<!--")) {
            return typed(tag);
        }
        return (TEASER_END.matcher(tag.source()).matches() ? MORE : "") + lineEnds(tag);
    }

    private String closing(RawTag tag) {
        RawTag opening = partners.get(tag);
        if (opening == null) {
            return tag.isInline() && !VOID.contains(tag.name()) && !RawHtml.allows(tag.name())
                    ? typed(tag)
                    : tag.source().replaceAll("(?i)^</(?:script|style).*", "");
        }
        if (RawHtml.allows(tag.name())) {
            return tag.source();
        }
        return isCodeInProse(opening) ? typed(tag) : "";
    }

    private String allowed(RawTag tag) {
        boolean unclosed = !VOID.contains(tag.name()) && !partners.containsKey(tag);
        if (isTalkedAbout(tag, unclosed)) {
            return typed(tag);
        }
        if (notices.areWanted()) {
            Set<String> kept = RawHtml.keptAttributes(tag.name(), tag.source());
            tag.attributes().keySet().stream()
                    .filter(name -> !kept.contains(name) && !UNMISSED.contains(name))
                    .forEach(name -> notices.add(
                            tag.line(),
                            "The attribute " + Text.shorten(name, 40) + " of <" + tag.name() + "> was left out."));
        }
        return tag.source()
                + (unclosed && (tag.closesItself() || PLAYERS.contains(tag.name())) ? "</" + tag.name() + ">" : "");
    }

    /** A bare tag that nothing closes is a word of the sentence, as in "the <video> element". */
    private static boolean isTalkedAbout(RawTag tag, boolean unclosed) {
        if (!tag.isBare() || !(unclosed || VOID.contains(tag.name()))) {
            return false;
        }
        if (tag.name().matches("br|hr|wbr|col")) {
            return tag.textAfter().matches("(?s) (?:tag|element).*");
        }
        return isBeforeWord(tag) || (tag.isInline() && !END_IS_OPTIONAL.contains(tag.name()));
    }

    private static boolean isBeforeWord(RawTag tag) {
        return tag.textAfter().matches("(?s) \\p{L}.*");
    }

    private String foreign(RawTag tag) {
        Optional<String> frame = FRAMES.contains(tag.name()) ? frames.replace(tag) : Optional.empty();
        if (frame.isPresent()) {
            return frame.get() + lineEnds(tag);
        }
        if (isMeantAsHtml(tag) && !isCodeInProse(tag)) {
            return leftOut(
                            tag,
                            partners.containsKey(tag) && !CODE.contains(tag.name()) ? ", and its content was kept" : "")
                    + lineEnds(tag);
        }
        if (CODE.contains(tag.name()) || tag.name().equals("iframe")) {
            notices.add(
                    tag.line(), "<" + tag.name() + "> is shown as typed. If that is meant, put it between backticks.");
        }
        return typed(tag);
    }

    private boolean isMeantAsHtml(RawTag tag) {
        return partners.containsKey(tag) || (!tag.isInline() && tag.source().contains("="));
    }

    /** Words that follow a bare tag in a paragraph, or stand between a script's tags, are prose about the tags. */
    private boolean isCodeInProse(RawTag opening) {
        RawTag closing = partners.get(opening);
        boolean hasContent =
                closing == null || !closing.node().equals(opening.node().getNext());
        return CODE.contains(opening.name())
                ? hasContent
                : opening.isInline() && opening.isBare() && isBeforeWord(opening);
    }

    private String leftOut(RawTag tag, String extent) {
        notices.add(tag.line(), "<" + Text.shorten(tag.name(), 40) + "> was left out" + extent + ".");
        return "";
    }

    private static String typed(RawTag tag) {
        return Html.escape(tag.source());
    }

    /** These keep the lines of what follows in the same block countable. */
    private static String lineEnds(RawTag tag) {
        return tag.isInline() ? "" : tag.source().replaceAll("[^\n]+", "");
    }
}
