/** Tells readers from bots, and counts what they are given. */
@NullMarked
package org.devlog.adapter.web.stats;

import org.jspecify.annotations.NullMarked;
