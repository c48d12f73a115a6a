package org.devlog.format.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Carries HTML that Devlog has made and vetted itself past the allow-list, which sees only a numbered stand-in. */
final class OwnHtml {
    static final String ELEMENT = "wbr";
    static final String NUMBER = "data-own";

    private final List<String> pieces = new ArrayList<>();

    String standIn(String html) {
        pieces.add(html);
        return "<" + ELEMENT + " " + NUMBER + "=\"" + (pieces.size() - 1) + "\">";
    }

    /** Returns the HTML that an element stands for. An author who types a stand-in gets only one of their own pieces. */
    Optional<String> behind(Map<String, String> attributes) {
        return Optional.ofNullable(attributes.get(NUMBER))
                .map(Integer::parseInt)
                .filter(number -> number < pieces.size())
                .map(pieces::get);
    }
}
