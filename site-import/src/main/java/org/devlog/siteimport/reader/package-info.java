/** Recognises a folder's generator, and translates its files into Devlog's Markdown. Start at SiteReader. */
package org.devlog.siteimport.reader;
