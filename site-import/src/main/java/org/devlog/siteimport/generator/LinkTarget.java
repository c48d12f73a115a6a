package org.devlog.siteimport.generator;

/**
 * What a shortcode links to, such as {@code locks.md#setup}.
 *
 * @param fragment starts with "#", or is empty
 */
public record LinkTarget(String path, String fragment) {
    /** A "#" that is the first character stays in the path. */
    public static LinkTarget parse(String text) {
        int hash = text.indexOf('#', 1);
        return hash < 0 ? new LinkTarget(text, "") : new LinkTarget(text.substring(0, hash), text.substring(hash));
    }
}
