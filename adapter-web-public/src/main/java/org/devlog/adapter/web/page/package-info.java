/** The pages that people read. A request that the cache lacks starts at PageController. */
package org.devlog.adapter.web.page;
