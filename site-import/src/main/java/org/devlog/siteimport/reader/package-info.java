/** Recognises which generator a folder belongs to, and translates its files into Devlog's Markdown. Start at SiteReader. */
package org.devlog.siteimport.reader;
