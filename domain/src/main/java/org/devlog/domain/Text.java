package org.devlog.domain;

import org.jspecify.annotations.Nullable;

/** Rules that all of the author's text follows. */
public final class Text {

    private Text() {}

    /** Returns the text on one line, with each run of white space and control characters as one space. */
    public static String oneLine(String text) {
        StringBuilder line = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!isSpace(c)) {
                line.append(c);
            } else if (i > 0 && !isSpace(text.charAt(i - 1))) {
                line.append(' ');
            }
        }
        return line.toString().strip();
    }

    private static boolean isSpace(char c) {
        return c == ' ' || Character.isISOControl(c) || c == '\u2028' || c == '\u2029';
    }

    public static @Nullable String blankToNull(@Nullable String text) {
        return text == null || text.isBlank() ? null : text;
    }

    /** Refuses text that is longer than the limit, in code points, or that UTF-8 cannot hold unchanged. */
    public static void check(String field, @Nullable String text, int limit) {
        if (text == null) {
            return;
        }
        if (text.length() > limit && text.codePointCount(0, text.length()) > limit) {
            throw new Failure.Invalid(field, "is longer than the limit of " + limit + " characters");
        }
        if (hasLoneSurrogate(text)) {
            throw new Failure.Invalid(field, "is not valid Unicode: it holds half of a surrogate pair");
        }
    }

    private static boolean hasLoneSurrogate(String text) {
        int index = 0;
        while (index < text.length()) {
            int codePoint = text.codePointAt(index);
            if (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE) {
                return true;
            }
            index += Character.charCount(codePoint);
        }
        return false;
    }

    /** Returns the start of the text, never ending inside a surrogate pair. */
    public static String cut(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(limit - 1)) ? limit - 1 : limit);
    }

    /** Returns the start of the text, ending at a word and marked with an ellipsis when anything is left out. */
    public static String shorten(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        int space = text.lastIndexOf(' ', limit - 1);
        return cut(text, space > limit / 2 ? space : limit - 1) + "…";
    }
}
