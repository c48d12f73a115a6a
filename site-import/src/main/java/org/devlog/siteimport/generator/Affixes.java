package org.devlog.siteimport.generator;

/** Removes a prefix or a suffix from a text that may have it. */
public final class Affixes {
    private Affixes() {}

    public static String withoutPrefix(String text, String prefix) {
        return text.startsWith(prefix) ? text.substring(prefix.length()) : text;
    }

    public static String withoutSuffix(String text, String suffix) {
        return text.endsWith(suffix) ? text.substring(0, text.length() - suffix.length()) : text;
    }
}
