/** Counts views, referrers, subscribers and missing pages, and tells readers from bots. */
@NullMarked
package org.devlog.adapter.web.stats;

import org.jspecify.annotations.NullMarked;
