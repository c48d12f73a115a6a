package org.devlog.format.markdown.safehtml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Carries HTML that Devlog itself has made and checked past the allow-list. The allow-list sees only a numbered
 * placeholder element, which is replaced with the HTML afterwards.
 */
final class TrustedHtml {
    static final String ELEMENT = "wbr";
    static final String INDEX_ATTRIBUTE = "data-own";

    private final List<String> pieces = new ArrayList<>();

    /** Keeps a piece of HTML, and returns its placeholder. */
    String placeholderFor(String html) {
        pieces.add(html);
        return "<" + ELEMENT + " " + INDEX_ATTRIBUTE + "=\"" + (pieces.size() - 1) + "\">";
    }

    /**
     * Returns the HTML for an element that is a placeholder. It is harmless if an author types a placeholder, because
     * that can only repeat a checked piece of the same post.
     */
    Optional<String> resolve(Map<String, String> attributes) {
        String number = attributes.get(INDEX_ATTRIBUTE);
        if (number == null) {
            return Optional.empty();
        }
        int index = Integer.parseInt(number);
        return index < pieces.size() ? Optional.of(pieces.get(index)) : Optional.empty();
    }
}
