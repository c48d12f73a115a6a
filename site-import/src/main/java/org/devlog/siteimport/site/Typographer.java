package org.devlog.siteimport.site;

import org.devlog.format.punctuation.SmartPunctuation;

/** A {@link Generator} that wrote typographic quotes, dashes and dots for the typed ones. */
public interface Typographer {
    /** Returns the style that the site's configuration gives to a page's Markdown. */
    SmartPunctuation punctuationOf(Entry page);
}
