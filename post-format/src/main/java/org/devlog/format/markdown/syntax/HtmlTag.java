package org.devlog.format.markdown.syntax;

import java.util.Map;
import org.jsoup.parser.Tag;

/**
 * One tag or comment in a piece of HTML.
 *
 * @param start its position in that piece
 * @param name in lower case. It is empty for a comment
 * @param attributes decoded, by their names in lower case, in the order in which they were written
 */
public record HtmlTag(Kind kind, int start, String source, String name, Map<String, String> attributes) {
    /** What a tag does. */
    public enum Kind {
        OPENING,
        CLOSING,
        /** A comment, or anything else that is not meant to be shown, such as a doctype. */
        COMMENT
    }

    public int end() {
        return start + source.length();
    }

    public boolean opens(String element) {
        return kind == Kind.OPENING && name.equals(element);
    }

    public boolean closes(String element) {
        return kind == Kind.CLOSING && name.equals(element);
    }

    /** Tells whether HTML has an element of this name. It has none for the tag in {@code List<String>}. */
    public boolean isStandard() {
        return Tag.isKnownTag(name);
    }

    /** Tells whether the tag has nothing but its name, as {@code <video>} does. */
    public boolean hasOnlyName() {
        return source.length() == name.length() + 2;
    }

    /** The slash in {@code <a href=/blog/>} is part of the address, so that tag does not close itself. */
    public boolean closesItself() {
        return source.endsWith("/>")
                && attributes.values().stream().noneMatch(value -> source.endsWith("=" + value + ">"));
    }
}
