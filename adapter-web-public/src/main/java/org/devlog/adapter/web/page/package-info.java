/** Renders the HTML pages. A request that misses the cache starts at PageController. */
package org.devlog.adapter.web.page;
