/** Compares the posts of a Hugo or Jekyll blog, as the real generator builds them, with Devlog's pages. */
@NullMarked
package org.devlog.bench.compare;

import org.jspecify.annotations.NullMarked;
