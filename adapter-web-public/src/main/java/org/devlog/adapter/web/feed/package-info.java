/** The feeds, the sitemap and robots.txt. */
package org.devlog.adapter.web.feed;
