package org.devlog.format.text;

/** Escapes text for HTML. Every page and feed that does not go through a template uses this. */
public final class Html {
    private Html() {}

    /** The result is safe between tags, and inside an attribute's double quotes. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
