package org.devlog.format.text;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.function.Predicate;

/**
 * A regular expression that never goes back in the text, so one match takes linear time and no stack. RE2/J runs it.
 *
 * <p>Use it where the JDK's {@code Pattern} would read the same text again and again: from an opener to a closer that
 * may be missing, or with two repeated parts that accept the same characters. Also use it for a pattern that is built
 * while the program runs. It is slower for each character, unless the pattern starts with fixed text.
 *
 * <p>It has no look-ahead, look-behind, back reference or possessive quantifier. Only {@code \n} ends a line.
 */
public final class LinearPattern {
    private final Pattern pattern;

    private LinearPattern(Pattern pattern) {
        this.pattern = pattern;
    }

    /**
     * Compiles a pattern. Give flags inside it, as in {@code (?is)}.
     *
     * @throws IllegalArgumentException if RE2 does not accept the pattern
     */
    public static LinearPattern compile(String regex) {
        try {
            return new LinearPattern(Pattern.compile(regex));
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** Returns a pattern that matches exactly this text. */
    public static String quote(String text) {
        return Pattern.quote(text);
    }

    public LinearMatcher matcher(CharSequence text) {
        return new LinearMatcher(pattern, text);
    }

    public Predicate<String> asMatchPredicate() {
        return text -> pattern.matches(text);
    }

    public String pattern() {
        return pattern.pattern();
    }
}
