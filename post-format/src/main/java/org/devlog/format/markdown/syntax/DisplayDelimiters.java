package org.devlog.format.markdown.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a display formula starts and ends with. */
record DisplayDelimiters(String opening, String closing) {
    static final DisplayDelimiters DOLLARS = new DisplayDelimiters("$$", "$$");
    static final DisplayDelimiters BRACKETS = new DisplayDelimiters("\\[", "\\]");

    /** Matches the start of an environment that needs no dollar signs, such as <code>\begin{align*}</code>. */
    private static final Pattern ENVIRONMENT =
            Pattern.compile("\\\\begin(\\{(?:equation|align|alignat|flalign|gather|multline|eqnarray)\\*?})");

    /** Returns the delimiters with which a text starts, or null. */
    static @Nullable DisplayDelimiters atStartOf(String text) {
        if (text.startsWith(DOLLARS.opening)) {
            return DOLLARS;
        }
        if (text.startsWith(BRACKETS.opening)) {
            return BRACKETS;
        }
        Matcher environment = ENVIRONMENT.matcher(text);
        return environment.lookingAt()
                ? new DisplayDelimiters(environment.group(), "\\end" + environment.group(1))
                : null;
    }

    /** Returns the TeX of a formula. An environment's own delimiters are part of it. */
    String texOf(String content) {
        return equals(DOLLARS) || equals(BRACKETS) ? content : opening + content + closing;
    }

    /** Tells whether this content, which stands on lines of its own, is a formula. */
    boolean enclose(String content) {
        if (equals(BRACKETS)) {
            return content.startsWith("\n") || TexSigns.isTex(content);
        }
        return !TexSigns.isProse(content);
    }
}
