package org.devlog.siteimport.gate;

/** What a file is wanted for. */
public enum Use {
    /** It is a post or a page itself. In a private folder it passes, because the server makes it a draft. */
    POST,

    /** It is a post that the author named on the command line. Its own name counts as public, but not where it leads. */
    NAMED_POST,

    /** A post that readers will see shows it, links to it or includes its text. */
    IN_PUBLIC_POST,

    /** A draft shows it, links to it or includes its text. It may then be private. */
    IN_DRAFT,

    /** It is one of the site's own files, such as {@code devlog.yml} or a file in {@code .site}. */
    IN_SITE
}
