package org.devlog.cli.report;

/** What a warning is about. The kinds that need the author most come first. */
public enum WarningKind {
    /** The file was not stored. Its error is printed at once, so the summary only names the file again. */
    FAILED("Not stored", "not stored", Folding.NEVER),
    SYNTAX("The generator's own syntax", "syntax", Folding.IF_MANY),
    SHORTCODE("The blog's own shortcodes", "shortcodes", Folding.NEVER),
    /** These include every file that is held back or still public, so none may be hidden. */
    OTHER("Front matter and files", "front matter or files", Folding.NEVER),
    HTML("HTML that is not shown", "HTML", Folding.IF_MANY),
    LINK("Links and images that lead nowhere", "links or images", Folding.IF_MANY),
    ATTRIBUTE("These HTML attributes were left out", "", Folding.ALWAYS),
    STYLING("These HTML tags were left out, and no text with them", "", Folding.ALWAYS);

    /** When the summary leaves out single warnings of a kind. */
    enum Folding {
        NEVER,
        IF_MANY,
        /** The kind is harmless: the post says all that it said before. */
        ALWAYS
    }

    private static final String ATTRIBUTE_START = "The attribute ";

    final String heading;
    final String label;
    final Folding folding;

    WarningKind(String heading, String label, Folding folding) {
        this.heading = heading;
        this.label = label;
        this.folding = folding;
    }

    /** The API gives a warning as a message alone, so the kind is read from the message. */
    static WarningKind ofMessage(String message) {
        if (message.startsWith(ATTRIBUTE_START)) {
            return ATTRIBUTE;
        }
        if (!message.startsWith("<")) {
            return OTHER;
        }
        return message.startsWith("<style>") || message.contains("> was left out.") ? STYLING : HTML;
    }

    /** A translation warns of the generator's syntax, and also of what stays private. */
    static WarningKind ofTranslation(String message) {
        return message.contains("held back") || message.contains(" a draft") ? OTHER : SYNTAX;
    }

    /** Returns the attribute or the tag that a harmless warning is about. */
    String subjectOf(String message) {
        int start = this == ATTRIBUTE ? ATTRIBUTE_START.length() : 0;
        return message.substring(start).split(" ", 2)[0];
    }
}
