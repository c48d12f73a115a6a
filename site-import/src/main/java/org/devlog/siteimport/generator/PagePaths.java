package org.devlog.siteimport.generator;

import org.devlog.siteimport.site.SlashPaths;

/** The rules for file names that Hugo and Zola have in common. */
public final class PagePaths {
    private PagePaths() {}

    /** Turns {@code blog/locks.fr.md} into {@code blog/locks.md}. The name must have a language. */
    public static String withoutLanguage(String path) {
        return SlashPaths.withoutExtension(SlashPaths.withoutExtension(path)) + ".md";
    }

    /** Returns the folder that holds a page: {@code blog} for both {@code blog/a.md} and {@code blog/a/index.md}. */
    public static String parentFolder(String path) {
        String stem = SlashPaths.stem(path);
        boolean isIndex = stem.equals("index") || stem.equals("_index");
        return SlashPaths.folder(isIndex ? SlashPaths.folder(path) : path);
    }
}
