/** Reads an Astro site. */
@NullMarked
package org.devlog.cli.source.astro;

import org.jspecify.annotations.NullMarked;
