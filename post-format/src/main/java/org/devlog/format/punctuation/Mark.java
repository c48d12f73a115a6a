package org.devlog.format.punctuation;

/** A typographic mark, with what an author types for it. Of two that start alike, the longer one comes first. */
public enum Mark {
    EM_DASH("---", "—"),
    EN_DASH("--", "–"),
    ELLIPSIS("...", "…"),
    LEFT_ANGLE_QUOTE("<<", "«"),
    RIGHT_ANGLE_QUOTE(">>", "»"),
    LEFT_SINGLE_QUOTE("'", "‘"),
    RIGHT_SINGLE_QUOTE("'", "’"),
    APOSTROPHE("'", "’"),
    LEFT_DOUBLE_QUOTE("\"", "“"),
    RIGHT_DOUBLE_QUOTE("\"", "”");

    final String typed;
    final String english;

    Mark(String typed, String english) {
        this.typed = typed;
        this.english = english;
    }

    /** Turns English marks back into what an author types for them. */
    public static String asTyped(String text) {
        String result = text;
        for (Mark mark : values()) {
            result = result.replace(mark.english, mark.typed);
        }
        return result;
    }
}
