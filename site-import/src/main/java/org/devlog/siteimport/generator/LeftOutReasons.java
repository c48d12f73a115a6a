package org.devlog.siteimport.generator;

/** The reasons for leaving out a file that several generators give. Each completes "Left out because they …". */
public final class LeftOutReasons {
    public static final String LIST_OR_REDIRECT = "only list posts or lead elsewhere";
    public static final String SECTION_OR_TAG = "describe a section or a tag";
    public static final String IGNORED_BY_CONFIGURATION = "are ignored by the site's configuration";

    private LeftOutReasons() {}
}
