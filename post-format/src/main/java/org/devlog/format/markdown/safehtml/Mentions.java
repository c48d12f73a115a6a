package org.devlog.format.markdown.safehtml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.devlog.format.markdown.syntax.HtmlTag;

/**
 * Tells the tags that a sentence talks about, as in "the {@code <video>} element" or {@code List<String>}, from those
 * that are meant as HTML. The main sign is that a mention has no closing tag.
 */
final class Mentions {
    static final Set<String> SCRIPT_AND_STYLE = Set.of("script", "style");

    /** These elements have no closing tag. */
    static final Set<String> VOID = Set.of("br", "hr", "img", "input", "source", "track", "col", "wbr");

    /** These elements often stand before a word when they are meant as HTML. */
    private static final Set<String> BREAKS = Set.of("br", "hr", "wbr", "col");

    private static final Set<String> END_IS_OPTIONAL =
            Set.of("p", "li", "dt", "dd", "td", "th", "tr", "tbody", "thead", "tfoot", "rp", "rt");

    /** These elements are not allowed, and HTML lets an author leave out their closing tags. */
    private static final Set<String> OTHERS_WITH_OPTIONAL_END = Set.of("html", "head", "body", "option", "optgroup");

    /** The closing tag for each opening tag, and the opening tag for each closing tag. */
    private final IdentityHashMap<RawTag, RawTag> partners = new IdentityHashMap<>();

    /** Takes all the tags of a post, in order. */
    Mentions(List<RawTag> tags) {
        Map<String, Deque<RawTag>> openByName = new HashMap<>();
        for (RawTag tag : tags) {
            Deque<RawTag> open = openByName.computeIfAbsent(tag.name(), name -> new ArrayDeque<>());
            if (tag.html().kind() == HtmlTag.Kind.CLOSING && !open.isEmpty()) {
                partners.put(tag, open.peek());
                partners.put(open.pop(), tag);
            } else if (tag.html().kind() == HtmlTag.Kind.OPENING
                    && !tag.isWholeElement()
                    && !tag.html().closesItself()) {
                open.push(tag);
            }
        }
    }

    boolean hasPartner(RawTag tag) {
        return partners.containsKey(tag);
    }

    /** Tells whether an opening or a closing tag is only mentioned. */
    boolean isMention(RawTag tag) {
        RawTag partner = partners.get(tag);
        boolean closes = tag.html().kind() == HtmlTag.Kind.CLOSING;
        if (AllowList.allows(tag.name())) {
            return !closes && isMentionOfAllowedTag(tag);
        }
        if (partner != null) {
            return closes ? isMentionOfPair(partner, tag) : isMentionOfPair(tag, partner);
        }
        return closes ? tag.isInline() : !isUnclosedHtml(tag);
    }

    /** A tag with no attributes and no closing tag is a word of the sentence. */
    private boolean isMentionOfAllowedTag(RawTag tag) {
        if (!tag.html().hasOnlyName() || (hasPartner(tag) && !VOID.contains(tag.name()))) {
            return false;
        }
        if (BREAKS.contains(tag.name())) {
            return tag.textAfter().startsWith(" tag") || tag.textAfter().startsWith(" element");
        }
        return isBeforeWord(tag) || (tag.isInline() && !END_IS_OPTIONAL.contains(tag.name()));
    }

    /**
     * Two tags are mentioned when there are words between a script's or a style's separate tags, or when a word follows
     * an opening tag without attributes in a paragraph.
     */
    private static boolean isMentionOfPair(RawTag opening, RawTag closing) {
        if (SCRIPT_AND_STYLE.contains(opening.name())) {
            return !closing.node().equals(opening.node().getNext());
        }
        return opening.isInline() && opening.html().hasOnlyName() && isBeforeWord(opening);
    }

    /** Tells whether an opening tag that is not allowed, and has no closing tag, is meant as HTML all the same. */
    private static boolean isUnclosedHtml(RawTag tag) {
        if (SCRIPT_AND_STYLE.contains(tag.name())) {
            return false;
        }
        boolean hasValues = tag.html().source().contains("=");
        if (tag.isInline()) {
            return hasValues && tag.html().isStandard() && !isInSentence(tag);
        }
        return hasValues || (OTHERS_WITH_OPTIONAL_END.contains(tag.name()) && startsElement(tag));
    }

    private static boolean isInSentence(RawTag tag) {
        return !tag.textBefore().isBlank() || isBeforeWord(tag);
    }

    /**
     * That is so for {@code <body>} at the start of a line or after another tag. It is not so in {@code the <body>.},
     * {@code Vec<Option>} or {@code <code><body></code>}.
     */
    private static boolean startsElement(RawTag tag) {
        String before = tag.textBefore();
        String line = before.substring(before.lastIndexOf('\n') + 1);
        boolean followsWord = !line.isBlank() && !line.stripTrailing().endsWith(">");
        boolean isNextOption = tag.html().source().equals("<option>") && !line.endsWith(" ");
        return (!followsWord || isNextOption)
                && !isBeforeWord(tag)
                && !tag.textAfter().startsWith("</");
    }

    private static boolean isBeforeWord(RawTag tag) {
        String after = tag.textAfter();
        return after.length() > 1 && after.charAt(0) == ' ' && Character.isLetter(after.codePointAt(1));
    }
}
