/** Learns a site's old addresses from a copy of its sitemap or feed, and finds those that will not answer. */
@NullMarked
package org.devlog.siteimport.sitemap;

import org.jspecify.annotations.NullMarked;
